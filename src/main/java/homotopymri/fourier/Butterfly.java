package homotopymri.fourier;

import homotopymri.kernel.OutOfLine;
import java.util.Arrays;

/**
 * The one operation of the row FFT: (a, b) ← (a + wb, a + ρwb) on two complex rows, for a complex w
 * and a real ρ. Immutable.
 */
final class Butterfly {
  final int first;
  final int second;

  private final float twiddleRe;
  private final float twiddleIm;
  private final float ratio;

  /** Whether a row stands for zeros, whatever it holds. */
  private final boolean firstIsZero;

  private final boolean secondIsZero;

  Butterfly(Term a, Term b, double ratio) {
    first = a.row;
    second = b.row;
    Term twiddle = b.over(a);
    twiddleRe = (float) twiddle.re;
    twiddleIm = (float) twiddle.im;
    this.ratio = (float) ratio;
    firstIsZero = a.isZero;
    secondIsZero = b.isZero;
  }

  void apply(float[][] re, float[][] im) {
    if (firstIsZero || secondIsZero) {
      Arrays.fill(re[firstIsZero ? first : second], 0);
      Arrays.fill(im[firstIsZero ? first : second], 0);
    }
    Loop.combine(twiddleRe, -twiddleIm, ratio, re[first], im[first], re[second], im[second]);
  }

  @SuppressWarnings("serial")
  private static final class Loop extends OutOfLine {
    /** About the longest loop that HotSpot 17 still vectorises. */
    static void combine(
        float cos, float sin, float rho, float[] aRe, float[] aIm, float[] bRe, float[] bIm) {
      for (int i = 0; i < aRe.length; i++) {
        float re = aRe[i];
        float im = aIm[i];
        float turnedRe = cos * bRe[i] + sin * bIm[i];
        float turnedIm = cos * bIm[i] - sin * bRe[i];
        bRe[i] = re + rho * turnedRe;
        bIm[i] = im + rho * turnedIm;
        aRe[i] = re + turnedRe;
        aIm[i] = im + turnedIm;
      }
    }
  }
}
