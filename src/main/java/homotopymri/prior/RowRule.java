package homotopymri.prior;

import homotopymri.solver.Threshold;

/** A threshold rule on a row of coefficients, in place. */
public enum RowRule {
  HARD {
    @Override
    void apply(float[] t, float cutoff, float[] kept) {
      Thresholds.hard(t, cutoff, kept);
    }
  },
  SOFT {
    @Override
    void apply(float[] t, float cutoff, float[] kept) {
      Thresholds.soft(t, cutoff, kept);
    }
  },
  /** The non-negative garrote, t · max(0, 1 − cutoff² / t²). */
  GARROTE {
    @Override
    void apply(float[] t, float cutoff, float[] kept) {
      Thresholds.garrote(t, cutoff, 1, kept);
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

  public static RowRule of(Threshold threshold) {
    return valueOf(threshold.name());
  }

  /** Gives zero up to a magnitude of {@code cutoff}, and adds 1 to {@code kept} beyond it. */
  abstract void apply(float[] t, float cutoff, float[] kept);

  static void applyEach(Threshold threshold, float[] t, float cutoff, float[] kept) {
    for (int i = 0; i < t.length; i++) {
      t[i] = (float) threshold.apply(t[i], cutoff);
      kept[i] += t[i] == 0 ? 0 : 1;
    }
  }
}
