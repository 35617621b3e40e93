package homotopymri.optim;

import homotopymri.array.Plane;
import homotopymri.kernel.Planes;
import homotopymri.kernel.Rows;

/**
 * A proximal operator that also keeps the mean of its results at the latest λ. With random shifts
 * the iterates scatter around the solution, and their mean is closer to it than any of them. Result
 * k has the weight k, so that the first ones fade.
 */
public final class IterateAverage implements ProximalOperator<Plane[]> {
  public final Plane[] mean;
  private final ProximalOperator<Plane[]> prox;
  private double latestLambda = Double.NaN;
  private int count;

  public IterateAverage(ProximalOperator<Plane[]> prox, Plane[] shape) {
    this.prox = prox;
    mean = Planes.zerosLike(shape);
  }

  @Override
  public double apply(Plane[] from, double lambda, int iteration, Plane[] into) {
    double support = prox.apply(from, lambda, iteration, into);
    count = iteration > 0 && lambda == latestLambda ? count + 1 : 1;
    latestLambda = lambda;
    float weight = 2f / (count + 1);
    for (int i = 0; i < mean.length; i++) {
      for (int y = 0; y < mean[i].height(); y++) {
        Rows.mix(1 - weight, mean[i].row(y), weight, into[i].row(y), mean[i].row(y));
      }
    }
    return support;
  }
}
