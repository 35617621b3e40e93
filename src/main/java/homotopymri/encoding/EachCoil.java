package homotopymri.encoding;

import homotopymri.array.Plane;
import homotopymri.kernel.Workers;
import java.util.Arrays;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** One operator on complex planes, applied to every coil's. The coils run in parallel. */
public final class EachCoil implements Operator {
  /** One of an operator's three products. */
  private interface Product {
    void apply(Operator operator, Plane[] from, Plane[] into);
  }

  private final int coils;
  private final Operator[] operators;
  private final Workers workers;

  /** {@code serial} makes the operator for one worker, and must not use {@code workers}. */
  public EachCoil(int coils, Supplier<Operator> serial, Workers workers) {
    this.coils = coils;
    this.workers = workers;
    operators = new Operator[workers.count()];
    Arrays.setAll(operators, worker -> serial.get());
  }

  @Override
  public Plane[] newInput() {
    return forEachCoil(operators[0]::newInput);
  }

  @Override
  public Plane[] newOutput() {
    return forEachCoil(operators[0]::newOutput);
  }

  private Plane[] forEachCoil(Supplier<Plane[]> parts) {
    return Stream.generate(parts).limit(coils).flatMap(Arrays::stream).toArray(Plane[]::new);
  }

  @Override
  public void forward(Plane[] x, Plane[] into) {
    run(Operator::forward, x, into);
  }

  @Override
  public void adjoint(Plane[] y, Plane[] into) {
    run(Operator::adjoint, y, into);
  }

  @Override
  public void normal(Plane[] x, Plane[] into) {
    run(Operator::normal, x, into);
  }

  private void run(Product product, Plane[] from, Plane[] into) {
    workers.run(
        coils,
        (coil, worker) -> product.apply(operators[worker], pair(from, coil), pair(into, coil)));
  }

  private static Plane[] pair(Plane[] planes, int coil) {
    return new Plane[] {planes[2 * coil], planes[2 * coil + 1]};
  }
}
