package homotopymri.prior;

import homotopymri.solver.Threshold;

/**
 * A threshold rule on a row of coefficients, in place.
 *
 * <p>A branch would stop HotSpot from vectorising, and cost forty times as much. So max(g, 0) is
 * written (g + |g|) / 2, and "g is positive" is g / (g + tiny), which rounds to exactly 1 or 0.
 */
public enum RowRule {
  HARD {
    @Override
    void apply(float[] t, float cutoff, float[] kept) {
      for (int i = 0; i < t.length; i++) {
        float keep = isPositive(doubledExcess(Math.abs(t[i]), cutoff));
        t[i] *= keep;
        kept[i] += keep;
      }
    }
  },
  SOFT {
    @Override
    void apply(float[] t, float cutoff, float[] kept) {
      for (int i = 0; i < t.length; i++) {
        float above = doubledExcess(t[i], cutoff);
        float below = doubledExcess(-cutoff, t[i]);
        t[i] = 0.5f * (above - below);
        kept[i] += isPositive(above + below);
      }
    }
  },
  /** The non-negative garrote, t · max(0, 1 − cutoff² / t²). */
  GARROTE {
    @Override
    void apply(float[] t, float cutoff, float[] kept) {
      float square = cutoff * cutoff;
      for (int i = 0; i < t.length; i++) {
        float gain = 0.5f * doubledExcess(1, square / (t[i] * t[i] + square * 0.5e-7f));
        t[i] *= gain;
        kept[i] += isPositive(gain);
      }
    }
  },
  MCP {
    @Override
    void apply(float[] t, float cutoff, float[] kept) {
      applyEach(Threshold.MCP, t, cutoff, kept);
    }
  },
  SCAD {
    @Override
    void apply(float[] t, float cutoff, float[] kept) {
      applyEach(Threshold.SCAD, t, cutoff, kept);
    }
  };

  static final float TINY = 1e-30f;

  public static RowRule of(Threshold threshold) {
    return valueOf(threshold.name());
  }

  /** Gives zero up to a magnitude of {@code cutoff}, and adds 1 to {@code kept} beyond it. */
  abstract void apply(float[] t, float cutoff, float[] kept);

  static float doubledExcess(float value, float over) {
    float excess = value - over;
    return excess + Math.abs(excess);
  }

  static float isPositive(float notNegative) {
    return notNegative / (notNegative + TINY);
  }

  static void applyEach(Threshold threshold, float[] t, float cutoff, float[] kept) {
    for (int i = 0; i < t.length; i++) {
      t[i] = (float) threshold.apply(t[i], cutoff);
      kept[i] += t[i] == 0 ? 0 : 1;
    }
  }
}
