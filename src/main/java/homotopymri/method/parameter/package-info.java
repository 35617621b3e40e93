/** The parameters that users may set on a method. */
package homotopymri.method.parameter;
