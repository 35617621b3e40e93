/** From the user's arrays to scans and masks. Each guess at a convention is one class. Internal. */
package homotopymri.scan;
