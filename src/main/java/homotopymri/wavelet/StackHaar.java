package homotopymri.wavelet;

import homotopymri.array.Plane;
import homotopymri.kernel.Rows;

/** The orthonormal Haar transform along a stack of any length, in place. */
public final class StackHaar {
  private static final float HALF_ROOT = (float) Math.sqrt(0.5);

  private StackHaar() {}

  /**
   * Uses {@code levels} levels, or as many as fit. A plane without a partner is carried up a level.
   */
  public static void transform(Plane[] stack, int levels, boolean inverse) {
    int count = Math.min(levels, 32 - Integer.numberOfLeadingZeros(stack.length - 1));
    for (int i = 0; i < count; i++) {
      int gap = 1 << (inverse ? count - 1 - i : i);
      for (int plane = 0; plane + gap < stack.length; plane += 2 * gap) {
        for (int y = 0; y < stack[plane].height(); y++) {
          Rows.reflect(HALF_ROOT, HALF_ROOT, stack[plane].row(y), stack[plane + gap].row(y));
        }
      }
    }
  }
}
