package homotopymri.study;

import homotopymri.job.Attempt;
import homotopymri.job.Budget;
import homotopymri.job.Progress;
import homotopymri.job.SampledSlice;
import homotopymri.method.Footprint;
import homotopymri.method.Recipes;
import homotopymri.recon.Settings;
import homotopymri.scan.Scan;

/** A method that a study compares with the others. */
final class Contender {
  /** In the results. */
  final String name;

  /** Rows of two revisions are never mixed. */
  final int revision;

  private final Settings settings;

  Contender(Settings settings) {
    this.settings = settings;
    name = settings.method().toString();
    revision = Recipes.revision(name);
  }

  /** What it needs for one slice. Refuses a scan that does not fit. */
  Footprint footprint(Scan scan) {
    return Budget.require(scan, scan.isComplex(), settings.method());
  }

  Attempt reconstruct(SampledSlice slice, int threads, Progress progress) {
    return slice.reconstruct(settings.withThreads(threads), progress);
  }
}
