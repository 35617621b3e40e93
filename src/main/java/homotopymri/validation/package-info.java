/**
 * Evidence about a reconstruction, without a reference: held-out samples, noise replicas and
 * planted spots. Each runs the same method again on changed samples, and so works for every method.
 */
package homotopymri.validation;
