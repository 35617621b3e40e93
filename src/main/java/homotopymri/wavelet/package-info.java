/** The Haar basis of the paper's operator. Internal. */
package homotopymri.wavelet;
