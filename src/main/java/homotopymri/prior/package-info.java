/** Shrinkage of stacks of planes, in bases and frames. Internal. */
package homotopymri.prior;
