/** The window of the viewer, which draws its state and changes it. */
package homotopymri.plugin.viewer.frame;
