/**
 * Each option, declared once beside the code that uses it. Flags, macro keys, dialog fields and a
 * study's settings derive from these lists. Internal.
 */
package homotopymri.options;
