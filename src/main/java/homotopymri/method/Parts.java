package homotopymri.method;

import homotopymri.array.Plane;
import homotopymri.solver.loop.Descent;
import homotopymri.solver.loop.Schedule;
import homotopymri.solver.loop.Shrinkage;

/** What a method puts into the continuation loop, in the units of the {@link Problem}. */
public final class Parts {
  final Descent<Plane[]> descent;
  final Shrinkage<Plane[]> shrinkage;
  final Schedule schedule;

  /** The value of λ = 1 in the data's units. */
  final double lambdaUnit;

  /** The share of the way from an iterate to the measured samples at which its image lies. */
  final double consistency;

  Parts(
      Descent<Plane[]> descent,
      Shrinkage<Plane[]> shrinkage,
      Schedule schedule,
      double lambdaUnit,
      double consistency) {
    this.descent = descent;
    this.shrinkage = shrinkage;
    this.schedule = schedule;
    this.lambdaUnit = lambdaUnit;
    this.consistency = consistency;
  }
}
