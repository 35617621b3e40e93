/** Sample, reconstruct, score: the one road of a single run and of a study. Internal. */
package homotopymri.job;
