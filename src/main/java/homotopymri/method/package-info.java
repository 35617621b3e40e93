/** The methods, each a recipe of parts for the one continuation loop. Internal. */
package homotopymri.method;
