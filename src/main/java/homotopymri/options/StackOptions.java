package homotopymri.options;

import homotopymri.optim.Schedule;
import homotopymri.recon.Stacking;

/** The options for series, volumes and measured trajectories. */
public final class StackOptions {
  static final Group GROUP = new Group("Series and volumes");
  static final Group TRAJECTORIES = new Group("Measured trajectory");

  public static final Option<Stacking> STACK =
      GROUP
          .choice(
              "stack",
              Stacking.class,
              "Stack is",
              "Reconstruct each slice alone (the default), or the frames or echoes of a series or"
                  + " the planes of a volume jointly.")
          .dataSpecific();

  public static final Option<String> TRAJECTORY =
      TRAJECTORIES.input(
          "trajectory",
          "Trajectory",
          "Where the samples of an array or of any raw file lie: [readouts, samples, 2] in cycles"
              + " per field of view, BART's layout, a flat list, or complex numbers.");
  public static final Option<String> SIZE =
      TRAJECTORIES
          .text(
              "size",
              "Image size",
              "The size of its image. The default is what the trajectory or its file gives.")
          .shownAs("WIDTHxHEIGHT")
          .checkedBy(MaskOptions::size)
          .dataSpecific();
  public static final Option<Integer> SPOKES_PER_FRAME =
      TRAJECTORIES
          .integer(
              "spokes-per-frame",
              "Spokes per frame",
              "Bin its readouts, in their order, into the frames of a series.")
          .checkedBy(count -> Schedule.checkCount("spokes per frame", count))
          .dataSpecific();

  /** Whether gradient delays are corrected. */
  public enum Delays {
    AUTO,
    NONE
  }

  public static final Option<Delays> DELAYS =
      TRAJECTORIES
          .choice(
              "delays",
              Delays.class,
              "Gradient delays",
              "Estimate the gradient delays of spokes and correct them where that clearly helps, or"
                  + " keep the trajectory as it is.")
          .byDefault("auto");

  private StackOptions() {}

  public static Stacking stacking(Values values) {
    return values
        .find(STACK)
        .orElse(values.differs(SPOKES_PER_FRAME) ? Stacking.SERIES : Stacking.SLICES);
  }
}
