/** How an image becomes samples: operators that compose, and the fit to the data. Internal. */
package homotopymri.encoding;
