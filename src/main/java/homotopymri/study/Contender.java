package homotopymri.study;

import homotopymri.job.Budget;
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
  Footprint footprint(Scan scan, Plan plan) {
    return Budget.require(scan, scan.isComplex(), plan.offGrid, plan.stacking, settings.method());
  }

  Settings settings(int threads) {
    return settings.withThreads(threads);
  }
}
