/** The state of the viewer: its runs, and what its panes show. Nothing here needs a screen. */
package homotopymri.plugin.viewer;
