/**
 * GRAPPA, which fills the missing lines of k-space from their neighbours in all coils. Internal.
 */
package homotopymri.coils.grappa;
