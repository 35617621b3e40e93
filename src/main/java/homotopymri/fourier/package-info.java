/** Fourier and Hartley transforms. Internal. */
package homotopymri.fourier;
