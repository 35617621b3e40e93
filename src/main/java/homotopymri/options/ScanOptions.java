package homotopymri.options;

import homotopymri.io.array.Dataset;
import homotopymri.io.array.Role;
import homotopymri.job.Sampler;
import homotopymri.job.UserAssumptions;
import homotopymri.job.score.Peak;
import homotopymri.job.score.Scoring;
import homotopymri.message.InputError;
import homotopymri.message.Text;
import homotopymri.recon.ImageModel;
import homotopymri.recon.Stacking;
import homotopymri.sampling.MaskDesign;
import homotopymri.scan.Scan;
import homotopymri.scan.SeriesHint;
import homotopymri.scan.detect.ReadOptions;
import homotopymri.scan.input.Domain;
import homotopymri.scan.input.Inputs;
import homotopymri.scan.input.NonCartesianInput;
import homotopymri.scan.input.Source;
import homotopymri.scan.sampling.GeneratedSampling;
import homotopymri.scan.sampling.ScanSampling;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The options that say what is reconstructed, and what it is scored against. */
public final class ScanOptions {
  static final Group GROUP = new Group("Data");

  public static final Option<String> IMAGE =
      GROUP.input(
          "image",
          "Image or k-space",
          "An image or stack to simulate k-space from. FILE:name picks a variable.");
  public static final Option<String> KSPACE =
      GROUP.input("kspace", "", "Measured k-space, of one coil or many.").commandLineOnly();
  public static final Option<Domain> INPUT =
      GROUP
          .choice("input", Domain.class, "Input is", "What the open image holds.")
          .imagejOnly()
          .dataSpecific();
  public static final Option<String> MASK =
      GROUP.input(
          "mask",
          "Mask",
          "Not zero where k-space is sampled. Without it, the zeros of k-space count as not"
              + " measured.");
  public static final Option<String> REFERENCE =
      GROUP.input("reference", "Reference", "The image to score against.");
  public static final Option<String> MAPS =
      GROUP.input("maps", "Coil maps", "Coil sensitivities, in place of ESPIRiT's.");
  public static final Option<String> CALIBRATION =
      GROUP.input(
          "calibration",
          "Calibration scan",
          "The k-space of a reference scan, which serves the coil maps alone.");
  public static final Option<String> NOISE_SCAN =
      GROUP.input(
          "noise-scan",
          "Noise scan",
          "Each coil's samples of noise alone, by which the coils are whitened.");
  public static final Option<Double> NOISE =
      GROUP
          .number(
              "noise",
              "Noise to add (SD)",
              "Add noise of this standard deviation to the real and the imaginary part of each"
                  + " sample.")
          .byDefault("0")
          .shownAs("SIGMA")
          .checkedBy(RunOptions::checkNoise);
  static final Option<Double> NOISE_LEVEL =
      GROUP
          .number(
              "noise-level",
              "Noise level in the data",
              "The noise that the data already hold, to be removed from the samples too.")
          .shownAs("SIGMA")
          .checkedBy(RunOptions::checkNoise)
          .dataSpecific();
  static final Option<ImageModel> ASSUME =
      GROUP
          .choice(
              "assume",
              ImageModel.class,
              "Assume the image",
              "What is known of the image. The default follows the input.")
          .dataSpecific();

  private final Values values;
  private final Inputs inputs;
  private final Function<String, Source> sources;

  /** {@code sources} finds the file or the window that an option names. */
  public ScanOptions(Values values, Inputs inputs, Function<String, Source> sources) {
    this.values = values;
    this.inputs = inputs;
    this.sources = sources;
  }

  /** Opens the scan, its mask and the inputs for its coils. */
  public Sampler sampler() {

    requireNotBoth(MASK, PatternOptions.PATTERN);
    requireNotBoth(MAPS, CALIBRATION);
    if (values.differs(IMAGE) == values.differs(KSPACE)) {
      throw new InputError(
          "Give either ", IMAGE.ref(), " or ", KSPACE.ref(), ". See hmri reconstruct --help.");
    }
    ReadOptions reading = ReadingOptions.reading(values);
    Source source = sources.apply(values.find(IMAGE).orElseGet(() -> values.get(KSPACE)));
    Domain domain =
        values.differs(KSPACE) ? Domain.KSPACE : values.find(INPUT).orElse(Domain.IMAGE);
    Source mask = source(MASK).orElse(null);
    Optional<Scan> spokes = measuredSpokes(source, domain, reading);
    Optional<MaskDesign> design =
        spokes.isPresent() ? Optional.empty() : PatternOptions.design(values);
    Scan scan = spokes.orElseGet(() -> open(source, domain, reading, mask));
    ScanSampling masks =
        mask != null
            ? inputs.masks(mask, reading, scan)
            : design.map(pattern -> generate(pattern, scan)).orElse(ScanSampling.NONE);
    Stacking stacking = StackOptions.stacking(values);
    if (!values.differs(StackOptions.STACK) && stacking == Stacking.SLICES) {
      SeriesHint.offer(scan, inputs.notes);
    }
    UserAssumptions given =
        new UserAssumptions(
            values.find(NOISE_LEVEL).orElse(null),
            values.find(ASSUME).orElse(null),
            openMatching(scan, MAPS, Role.MAPS),
            source(CALIBRATION).map(file -> inputs.calibration(file, reading, scan)).orElse(null),
            source(NOISE_SCAN).map(file -> inputs.noise(file, scan)).orElse(null));
    return new Sampler(
        scan, stacking, masks, given, values.get(NOISE), values.get(PatternOptions.SEED));
  }

  private void requireNotBoth(Option<?> one, Option<?> other) {
    if (values.differs(one) && values.differs(other)) {
      throw new InputError("Both ", one.ref(), " and ", other.ref(), " are given. Leave one out.");
    }
  }

  private Optional<Source> source(Option<String> option) {
    return values.find(option).map(sources);
  }

  /** Opens the k-space along the pattern, if it holds spokes that have no other trajectory. */
  private Optional<Scan> measuredSpokes(Source source, Domain domain, ReadOptions reading) {
    return PatternOptions.spokePattern(values)
        .filter(pattern -> domain == Domain.KSPACE && !values.differs(StackOptions.TRAJECTORY))
        .flatMap(nonCartesian(source, reading)::along);
  }

  private Scan open(Source source, Domain domain, ReadOptions reading, @Nullable Source mask) {
    if (Stream.of(StackOptions.TRAJECTORY, StackOptions.SIZE, StackOptions.SPOKES_PER_FRAME)
        .noneMatch(values::differs)) {
      return inputs.scan(source, domain, reading, mask, source(MAPS).orElse(null));
    }
    if (domain != Domain.KSPACE) {
      throw new InputError(
          Text.of(StackOptions.TRAJECTORY.ref(), ", ", StackOptions.SIZE.ref(), " and "),
          StackOptions.SPOKES_PER_FRAME.ref(),
          " go with measured k-space. To simulate non-Cartesian samples of an image, use ",
          Text.of(PatternOptions.PATTERN.ref(), " with ", MaskShapeOptions.OFF_GRID.ref(), "."));
    }
    NonCartesianInput input = nonCartesian(source, reading);
    return source(StackOptions.TRAJECTORY).map(input::along).orElseGet(input::alongItsOwn);
  }

  private NonCartesianInput nonCartesian(Source source, ReadOptions reading) {
    return new NonCartesianInput(
        inputs,
        source,
        reading,
        values.find(StackOptions.SIZE).map(MaskOptions::size),
        values.find(StackOptions.SPOKES_PER_FRAME).orElse(0));
  }

  private ScanSampling generate(MaskDesign design, Scan scan) {
    boolean nonCartesian = values.get(MaskShapeOptions.OFF_GRID);
    MaskShapeOptions.notePhaseEncode(
        values, values.all(PatternOptions.PATTERN), scan, inputs.notes);
    return GeneratedSampling.of(
        design.withPhaseEncode(MaskShapeOptions.phaseEncode(values, scan)),
        nonCartesian,
        scan,
        StackOptions.stacking(values),
        inputs.notes);
  }

  public Scoring scoring(Sampler sampler) {
    Dataset reference = openMatching(sampler.scan, REFERENCE, Role.IMAGE);
    Peak peak = values.get(RunOptions.PEAK);
    Scoring scoring =
        reference == null
            ? sampler.scoring(peak, inputs.notes)
            : Scoring.against(reference, sampler.scan, peak, inputs.notes);
    return scoring.within(RunOptions.region(values, sources), inputs);
  }

  /** Refuses coil maps, calibration data and noise scans, which go only with measured k-space. */
  public static void requireNoCoilData(Values values) {
    for (Option<String> option : Arrays.asList(MAPS, CALIBRATION, NOISE_SCAN)) {
      if (values.differs(option)) {
        Text instead = Text.of(KSPACE.ref(), ", not with ", IMAGE.ref());
        throw new InputError(option.ref(), " goes with ", instead, ". Leave it out.");
      }
    }
  }

  private @Nullable Dataset openMatching(Scan scan, Option<String> option, Role role) {
    return source(option).map(source -> inputs.openMatching(scan, source, role)).orElse(null);
  }
}
