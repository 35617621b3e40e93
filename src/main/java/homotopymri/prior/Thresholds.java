package homotopymri.prior;

import homotopymri.kernel.OutOfLine;

/**
 * The loops of the {@link RowRule}s.
 *
 * <p>A branch would stop HotSpot from vectorising, and cost forty times as much. So max(g, 0) is
 * written (g + |g|) / 2, and "g is positive" is g / (g + tiny), which rounds to exactly 1 or 0.
 */
@SuppressWarnings("serial")
final class Thresholds extends OutOfLine {
  static final float TINY = 1e-30f;

  private Thresholds() {}

  static void hard(float[] t, float cutoff, float[] kept) {
    for (int i = 0; i < t.length; i++) {
      float keep = isPositive(doubledExcess(Math.abs(t[i]), cutoff));
      t[i] *= keep;
      kept[i] += keep;
    }
  }

  static void soft(float[] t, float cutoff, float[] kept) {
    for (int i = 0; i < t.length; i++) {
      float above = doubledExcess(t[i], cutoff);
      float below = doubledExcess(-cutoff, t[i]);
      t[i] = 0.5f * (above - below);
      kept[i] += isPositive(above + below);
    }
  }

  /** The results are multiplied by {@code factor}. */
  static void garrote(float[] t, float cutoff, float factor, float[] kept) {
    float square = cutoff * cutoff;
    float floor = square * 0.5e-7f;
    float half = 0.5f * factor;
    for (int i = 0; i < t.length; i++) {
      float gain = half * doubledExcess(1, square / (t[i] * t[i] + floor));
      t[i] *= gain;
      kept[i] += isPositive(gain);
    }
  }

  private static float doubledExcess(float value, float over) {
    float excess = value - over;
    return excess + Math.abs(excess);
  }

  private static float isPositive(float notNegative) {
    return notNegative / (notNegative + TINY);
  }
}
