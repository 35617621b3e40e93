package homotopymri.prior;

import homotopymri.solver.Threshold;

/** A threshold rule on a row of coefficients, in place. */
public enum RowRule {
  HARD {
    @Override
    void apply(float[] t, float cutoff) {
      Thresholds.hard(t, cutoff);
    }
  },
  SOFT {
    @Override
    void apply(float[] t, float cutoff) {
      Thresholds.soft(t, cutoff);
    }
  },
  /** The non-negative garrote, t · max(0, 1 − cutoff² / t²). */
  GARROTE {
    @Override
    void apply(float[] t, float cutoff) {
      Thresholds.garrote(t, cutoff);
    }
  },
  MCP {
    @Override
    void apply(float[] t, float cutoff) {
      applyEach(Threshold.MCP, t, cutoff);
    }
  },
  SCAD {
    @Override
    void apply(float[] t, float cutoff) {
      applyEach(Threshold.SCAD, t, cutoff);
    }
  };

  public static RowRule of(Threshold threshold) {
    return valueOf(threshold.name());
  }

  /** Gives zero up to a magnitude of {@code cutoff}. */
  abstract void apply(float[] t, float cutoff);

  /** The garrote, which adds the share of each coefficient that it keeps to {@code gains}. */
  static void garrote(float[] t, float cutoff, float[] gains) {
    Thresholds.garrote(t, cutoff, gains);
  }

  /** Adds 1 to {@code kept} wherever t is not zero. */
  static void count(float[] t, float[] kept) {
    Thresholds.count(t, kept);
  }

  static void applyEach(Threshold threshold, float[] t, float cutoff) {
    for (int i = 0; i < t.length; i++) {
      t[i] = (float) threshold.apply(t[i], cutoff);
    }
  }
}
