package homotopymri.paper;

/** The experiments of the paper's Section III. */
public enum Experiment {
  SUPPORT,
  BERNOULLI,
  SIGNAL,
  IMAGE,
  PHASE_L1,
  PHASE_L0,
  PHANTOM;

  public ExperimentResult run(ExperimentSettings settings) {
    switch (this) {
      case SUPPORT:
        return SupportRecovery.run(settings);
      case BERNOULLI:
        return L1Comparison.run(settings);
      case SIGNAL:
        return GreedyComparison.onSignal(settings);
      case IMAGE:
        return GreedyComparison.onImage(settings);
      case PHANTOM:
        return PhantomExample.run(settings);
      case PHASE_L1:
        return PhaseTransition.ofL1(settings);
      default:
        return PhaseTransition.ofL0(settings);
    }
  }
}
