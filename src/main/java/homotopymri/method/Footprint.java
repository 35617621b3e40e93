package homotopymri.method;

/** The heap that the reconstruction of one slice needs, in bytes. Immutable. */
public final class Footprint {
  public static final Footprint NONE = new Footprint(0, 0);

  private final double shared;
  private final double perThread;

  Footprint(double shared, double perThread) {
    this.shared = shared;
    this.perThread = perThread;
  }

  Footprint plus(Footprint other) {
    return new Footprint(shared + other.shared, perThread + other.perThread);
  }

  Footprint times(int count) {
    return new Footprint(count * shared, count * perThread);
  }

  /** Enough for either. */
  public Footprint max(Footprint other) {
    return new Footprint(Math.max(shared, other.shared), Math.max(perThread, other.perThread));
  }

  public double bytes(int threads) {
    return shared + threads * perThread;
  }

  /** The most threads, from 1 to {@code wanted}, with which it fits in {@code room} bytes. */
  public int threadsWithin(double room, int wanted) {
    return (int) Math.max(1, Math.min(wanted, (room - shared) / perThread));
  }
}
