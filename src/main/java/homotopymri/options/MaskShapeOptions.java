package homotopymri.options;

import homotopymri.io.array.RawMetadata;
import homotopymri.message.Notes;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import homotopymri.sampling.PhaseEncode;
import homotopymri.scan.Scan;
import java.util.List;
import java.util.Optional;

/** The options that shape a generated mask of any pattern. */
public final class MaskShapeOptions {
  public static final Group GROUP = new Group("Generated mask");

  public static final Option<Double> CENTRE =
      GROUP
          .number(
              "centre",
              "Centre (fraction)",
              "The fully sampled fraction of the lines, or of each side. The default suits the"
                  + " pattern.")
          .alsoSpelt("center")
          .shownAs("FRACTION");
  public static final Option<PhaseEncode> PHASE_ENCODE =
      GROUP.choice(
          "phase-encode",
          PhaseEncode.class,
          "Phase encode",
          "The axis along which lines are skipped; horizontal skips whole columns. The default is a"
              + " raw file's own phase-encode axis, and else horizontal.");
  public static final Option<Double> PARTIAL_FOURIER =
      GROUP
          .number(
              "partial-fourier",
              "Partial Fourier",
              "Sample only this fraction of the phase-encode axis.")
          .byDefault("1")
          .shownAs("FRACTION");

  public static final Option<Boolean> OFF_GRID =
      GROUP.flag(
          "off-grid",
          "Non-Cartesian",
          "Generate radial, golden and spiral as true trajectories. For measured spokes, the"
              + " pattern gives their angles.");

  private MaskShapeOptions() {}

  /** The side of the calibration region as a fraction; empty if the pattern chooses it. */
  static Optional<Double> centre(Values values) {
    return values.find(CENTRE).filter(centre -> !centre.isNaN());
  }

  /** The axis along which masks for this scan skip lines: the given one, or else its own. */
  public static PhaseEncode phaseEncode(Values values, Scan scan) {
    return values
        .find(PHASE_ENCODE)
        .orElse(hasPhaseEncodeRows(scan) ? PhaseEncode.VERTICAL : PhaseEncode.HORIZONTAL);
  }

  /** Whether the rows of the scan's k-space are known to be its phase-encode lines. */
  public static boolean hasPhaseEncodeRows(Scan scan) {
    return scan.data.metadata().filter(RawMetadata::hasPhaseEncodeRows).isPresent();
  }

  /** Says what that axis means for a raw file, if a mask of one of these patterns depends on it. */
  public static void notePhaseEncode(
      Values values, List<Pattern> patterns, Scan scan, Notes notes) {
    boolean matters =
        patterns.stream()
            .anyMatch(pattern -> pattern.hasLines() || values.differs(PARTIAL_FOURIER));
    if (!matters || !hasPhaseEncodeRows(scan)) {
      return;
    }
    if (phaseEncode(values, scan) == PhaseEncode.HORIZONTAL) {
      notes.guess(
          PHASE_ENCODE.ref().with("horizontal"),
          " skips samples along the readout of " + scan.name + ", which saves no scan time.",
          " Its phase-encode lines are its rows.");
    } else if (!values.differs(PHASE_ENCODE)) {
      notes.guess(
          "The mask skips rows, as those are the phase-encode lines of " + scan.name + ". ",
          PHASE_ENCODE.ref(),
          " overrides that.");
    }
  }

  public static MaskDesign shape(MaskDesign design, Values values) {
    return centre(values)
        .map(design::withCentre)
        .orElse(design)
        .withPhaseEncode(values.find(PHASE_ENCODE).orElse(PhaseEncode.HORIZONTAL))
        .withPartialFourier(values.get(PARTIAL_FOURIER));
  }
}
