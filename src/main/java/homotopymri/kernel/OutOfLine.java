package homotopymri.kernel;

/**
 * The base of each class of static, vectorised loops. It is never thrown, and no instance is made.
 *
 * <p>If such a loop is inlined into its callers, it is compiled many times over, and not always
 * vectorised. HotSpot inlines a method of a {@link Throwable} only into its direct caller, so a
 * one-line method in another class keeps it out of all others. Unlike a JVM flag, this also holds
 * inside ImageJ. Without it, short runs took 7 to 10 % longer with the launcher on Java 17.
 */
@SuppressWarnings("serial")
public abstract class OutOfLine extends Throwable {
  protected OutOfLine() {}
}
