package homotopymri.kernel;

/**
 * The base of each class of static, vectorised loops. It is never thrown, and never made.
 *
 * <p>Inlined into its callers, such a loop is compiled many times over, and not always vectorised.
 * That doubles the time of a short run. HotSpot inlines a method of a {@link Throwable} only into
 * its direct caller, so a one-line front in another class keeps it out of all others. Unlike a JVM
 * flag, this also holds inside ImageJ.
 */
@SuppressWarnings("serial")
public abstract class OutOfLine extends Throwable {
  protected OutOfLine() {}
}
