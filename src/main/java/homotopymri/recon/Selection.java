package homotopymri.recon;

/** The rule by which a method chooses its result along the path. */
public enum Selection {
  /** The step of least Bayesian information criterion, as in the paper's experiments. */
  BIC,
  /** The last step whose λ is at least the given λ*. */
  LAMBDA,
  /** The paper's a priori rule: λ* follows from the noise level, given or else estimated. */
  NOISE,

  /**
   * The λ whose solution best predicts a few samples that are left out. The path is then followed
   * again to that λ, with all samples.
   */
  HOLDOUT
}
