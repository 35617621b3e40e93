package homotopymri.job;

import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.chart.ComparisonPanel;
import homotopymri.io.array.Crop;
import homotopymri.io.array.Geometry;
import homotopymri.io.array.Provenance;
import homotopymri.io.array.Stack;
import homotopymri.io.array.TempStack;
import homotopymri.job.OutputSelection.Extra;
import homotopymri.job.score.Reference;
import homotopymri.job.score.StackScores;
import homotopymri.job.score.ZeroFillingCheck;
import homotopymri.message.Notes;
import homotopymri.message.OptionRef;
import homotopymri.method.Methods;
import homotopymri.recon.Method;
import homotopymri.recon.PathListener;
import homotopymri.recon.Reconstruction;
import homotopymri.recon.Stacking;
import homotopymri.sampling.Mask;
import homotopymri.scan.Scan;
import homotopymri.solver.SolutionPath;
import homotopymri.text.Labels;
import homotopymri.text.Numbers;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The result of a {@link Job}: its images, scores and measured values. The images are in temporary
 * files, which closing removes.
 */
public final class JobResult implements AutoCloseable {
  public final Job job;
  public final JobEvidence evidence;

  private final Scan scan;

  private final @Nullable StackScores scores;
  private final TempStack images;
  private final @Nullable KeptMaps maps;
  private final Map<Extra, TempStack> extras = new EnumMap<>(Extra.class);
  private final List<Double> stepPsnr = new ArrayList<>();
  private final AtomicLong samples = new AtomicLong();
  private final BitSet diverged = new BitSet();
  private double noiseLevel;
  private int virtualCoils;
  private double seconds;
  private @Nullable Plane profile;
  private @Nullable ComparisonPanel panel;
  private @Nullable Mask mask;
  private @Nullable SolutionPath path;

  JobResult(Job job) {
    this.job = job;
    scan = job.sampler.scan;
    scores = job.scoring.truth == null ? null : new StackScores(job.scoring, job.scoring.truth);
    evidence = new JobEvidence(job);
    maps = job.outputs.has(Extra.COIL_MAPS) ? new KeptMaps(job) : null;
    images = newStack(job.outputs.part == ComplexPart.COMPLEX);
    job.outputs.extras.stream()
        .filter(Extra::isStack)
        .forEach(extra -> extras.put(extra, newStack(false)));
  }

  private TempStack newStack(boolean complex) {
    return new TempStack(job.outputs.scratch, scan.width, scan.height, complex);
  }

  PathListener recorder(List<Integer> slices, SampledStack sampled) {
    boolean scored = job.outputs.has(Extra.PATH_SCORES) && scores != null;
    if (!slices.contains(job.pathIndex)
        || !(scored || job.outputs.has(Extra.PATH) || job.observer.isPresent())) {
      return (step, progress, image) -> {};
    }
    return (step, progress, supplier) -> {
      ComplexPlane complex = supplier.get();
      Plane image = job.sampler.isComplex() ? complex.magnitude() : complex.real();
      addStep(step.number() - 1, image, sampled.slice(job.pathIndex));
    };
  }

  private void addStep(int index, Plane image, SampledSlice sampled) {
    keep(Extra.PATH, index, () -> image);
    job.observer.ifPresent(observer -> observer.step(index, image));
    stepPsnr.add(sampled.reference.map(reference -> reference.psnr(image)).orElse(Double.NaN));
  }

  void add(SampledSlice sampled, SliceResult sliceResult) {
    int slice = sampled.index;
    Reconstruction result = sliceResult.result();
    images.put(slice, job.outputs.part.of(result));
    samples.addAndGet(sampled.samples());
    keep(Extra.ZERO_FILLED, slice, sampled::zeroFilled);
    evidence.add(slice, sliceResult);
    job.observer.ifPresent(observer -> observer.finished(sampled, sliceResult));
    Supplier<Plane> unknown = () -> JobEvidence.unknown(scan);
    keep(Extra.ESTIMATED_ERROR, slice, () -> result.estimatedError().orElseGet(unknown));
    keep(Extra.G_FACTOR, slice, () -> result.gFactor().orElseGet(unknown));
    keep(Extra.DETAIL_MAP, slice, () -> result.detailMap().orElseGet(unknown));
    if (maps != null) {
      maps.add(slice, result.coilMaps());
    }
    if (scores != null && sampled.reference.isPresent()) {
      Reference reference = sampled.reference.get();
      scores.add(slice, reference, sliceResult.image);
      scores.addZeroFilled(slice, reference, sampled.zeroFilled());
      keep(Extra.ERROR_MAP, slice, () -> reference.errorMap(sliceResult.image));
    }
    synchronized (diverged) {
      diverged.set(slice, sliceResult.diverged());
    }
    if (slice == job.pathIndex) {
      if (job.outputs.has(Extra.COMPARISON)) {
        panel =
            sampled
                .panel(job.settings.method(), sliceResult, scan.fieldOfView())
                .ofSlice(slice, scan.slices);
      }
      mask = sampled.mask();
      noiseLevel = result.noiseLevel();
      virtualCoils = result.virtualCoils();
      path = result.path();
      if (result.path().steps().isEmpty()) {
        addStep(0, sliceResult.image, sampled);
      }
    }
  }

  private void keep(Extra extra, int index, Supplier<Plane> plane) {
    TempStack stack = extras.get(extra);
    if (stack != null) {
      stack.put(index, ComplexPlane.of(plane.get()));
    }
  }

  void finish(double elapsed, Notes notes) {
    seconds = elapsed;
    if (job.outputs.has(Extra.PROFILE)) {
      profile = profile(notes);
    }
    if (scores != null) {
      scores.explain(notes);
      warnIfWorse(scores, notes);
    }
    evidence.explain(notes);
    if (maps != null) {
      maps.explain(notes);
    }
    if (panel != null && scores == null) {
      panel.withEstimate(evidence.estimates().map(each -> each.describe(job.pathIndex)).orElse(""));
    }
    if (!diverged.isEmpty()) {
      notes.warn(SliceResult.divergenceWarning(Numbers.slices(diverged)));
    }
    boolean keepsPath = job.outputs.has(Extra.PATH) || job.outputs.has(Extra.PATH_SCORES);
    String pathSlice = "slice " + (job.pathIndex + 1) + " of " + scan.slices;
    if (slices() < scan.slices) {
      String ending = slices() > 1 ? ", with the other frames of its series." : ".";
      notes.note("Only " + pathSlice + " is reconstructed" + ending);
    } else if (scan.slices > 1 && keepsPath) {
      notes.note(
          "The path is that of " + pathSlice + ". ", OptionRef.PATH_SLICE, " picks another.");
    }
  }

  private void warnIfWorse(StackScores scored, Notes notes) {
    boolean nonCartesian = job.sampler.isNonCartesian();
    if ((nonCartesian || sampledFraction() < 1)
        && ZeroFillingCheck.isWorse(scored.psnr(), scored.zeroFilledPsnr())) {
      notes.warn(
          "The result is worse than zero filling, by "
              + Numbers.fixed(scored.zeroFilledPsnr() - scored.psnr(), 1)
              + " dB. ",
          ZeroFillingCheck.advice(job.settings.method(), job.sampler.hasGivenMaps(), nonCartesian));
    }
  }

  private Plane profile(Notes notes) {
    List<Integer> frames = series();
    Scan truth = job.scoring.truth;
    Crop crop = job.scoring.crop(scan);
    IntFunction<Plane> result = frame -> crop.of(images.get(frames.get(frame)).magnitude());
    XtProfile line = new XtProfile(frames.size(), result);
    notes.note(
        "The x-t profile is of "
            + line.describe()
            + ", which changes most, with time running down"
            + (truth == null ? "." : ": the reference on the left, and the result on the right."));
    return line.of(
        frames.size(),
        truth == null
            ? Collections.singletonList(result)
            : Arrays.asList(frame -> truth.image(frames.get(frame)), result));
  }

  private List<Integer> series() {
    return scan.groupOf(job.pathIndex, job.sampler.stacking);
  }

  /**
   * The PSNR of each frame in the series of the path slice. It is empty without a series or a
   * reference.
   */
  public double[] framePsnr() {
    return scores == null || job.sampler.stacking != Stacking.SERIES
        ? new double[0]
        : series().stream().mapToDouble(scores::psnr).toArray();
  }

  public Stack reconstruction() {
    return stackOf(cropped(images), OutputSelection.valuesOf(job.outputs.part)).with(provenance());
  }

  private Stack stackOf(IntFunction<ComplexPlane> bySlice, Stack.Values values) {
    return scan.resultStack(job.slices, bySlice, values, job.sampler.stacking);
  }

  private Provenance provenance() {
    return job.outputs.provenance(job.settings.method());
  }

  /**
   * The position of the path slice in the reconstruction, from 0. For a volume that was resliced
   * along another axis, it is the middle.
   */
  public int shownIndex() {
    return scan.isResliced() ? reconstruction().size / 2 : job.slices.indexOf(job.pathIndex);
  }

  /** The mask of the path slice. */
  public Mask mask() {
    return Objects.requireNonNull(mask);
  }

  private IntFunction<ComplexPlane> cropped(TempStack stack) {
    return index -> scan.fieldOfView().of(stack.get(index));
  }

  /**
   * The reconstruction as fastMRI scores it: cropped to the size of its reference, or to the size
   * that the scan's file gives.
   */
  public Stack shownPart(Notes notes) {
    Scan truth = job.scoring.truth;
    Optional<Crop> crop =
        truth != null && !truth.size().equals(scan.size())
            ? Optional.of(new Crop(truth.width, truth.height))
            : scan.scoredRegion();
    if (!crop.isPresent() || scan.isResliced()) {
      return reconstruction();
    }
    notes.guess(
        "The central "
            + Numbers.size(crop.get().width, crop.get().height)
            + " of the image is written, as fastMRI takes it. Other formats get all of it.");
    return stackOf(slice -> crop.get().of(images.get(slice)), reconstruction().values)
        .with(provenance());
  }

  /** One of the further images that the job was asked to keep. */
  public Stack extra(Extra extra) {
    Provenance record =
        extra == Extra.ZERO_FILLED
            ? job.outputs.provenance(Method.ZERO_FILLED)
            : provenance().with(Provenance.CONTENT, Labels.of(extra));
    return planesOf(extra).with(record);
  }

  private Stack planesOf(Extra extra) {
    if (extra == Extra.PROFILE) {
      return Stack.of(Objects.requireNonNull(profile), Stack.Values.REAL, Geometry.NONE);
    }
    if (extra == Extra.COIL_MAPS) {
      return Objects.requireNonNull(maps).stack();
    }
    TempStack stack = Objects.requireNonNull(extras.get(extra));
    if (extra != Extra.PATH) {
      return stackOf(cropped(stack), Stack.Values.REAL);
    }
    List<String> labels = pathTable().labels();
    Geometry geometry = scan.geometry.inPlane();
    return new Stack(labels.size(), cropped(stack), Stack.Values.REAL, geometry, labels);
  }

  /** The picture that compares the path slice, if the job was asked for it. */
  public Optional<ComparisonPanel> panel() {
    return Optional.ofNullable(panel);
  }

  public PathTable pathTable() {
    return new PathTable(path(), stepPsnr);
  }

  /** The scores; empty without a reference. */
  public Optional<StackScores> scores() {
    return Optional.ofNullable(scores);
  }

  /** The revision of the method, which rises when a release changes its images. */
  public int revision() {
    return Methods.revision(job.settings.method().toString());
  }

  /** The number of slices that were reconstructed. */
  public int slices() {
    return job.slices.size();
  }

  /** The number of coils after compression, on the path slice. */
  public int virtualCoils() {
    return virtualCoils;
  }

  /** The noise level of the path slice, as given or else as estimated. */
  public double noiseLevel() {
    return noiseLevel;
  }

  /** The solution path of the path slice, with the chosen step and the reason why it stopped. */
  public SolutionPath path() {
    return Objects.requireNonNull(path);
  }

  /** The slices on which the iteration diverged, from 1. */
  public List<Integer> divergedSlices() {
    return diverged.stream().mapToObj(slice -> slice + 1).collect(Collectors.toList());
  }

  /** The time that all slices took. */
  public double seconds() {
    return seconds;
  }

  /** The mean number of samples of one slice and one coil. */
  public double samples() {
    return (double) samples.get() / slices();
  }

  /** {@link #samples} divided by the pixels of a slice. */
  public double sampledFraction() {
    return samples() / scan.width / scan.height;
  }

  /** The main results in one line, for a terminal or a status bar. */
  public String summary() {

    String quality =
        scores == null
            ? ""
            : String.format(
                "PSNR %s dB (zero-filled %s dB), SSIM %s, NRMSE %s, ",
                Numbers.fixed(scores.psnr(), 2),
                Numbers.fixed(scores.zeroFilledPsnr(), 2),
                Numbers.fixed(scores.ssim(), 4),
                Numbers.fixed(scores.nrmse(), 4));
    return String.format(
        "%s: %s%s sampled, %s s",
        job.settings.method(),
        quality + evidence.summary(),
        Numbers.percent(sampledFraction()),
        Numbers.fixed(seconds, 2));
  }

  @Override
  public void close() {
    images.close();
    extras.values().forEach(TempStack::close);
    if (maps != null) {
      maps.close();
    }
  }
}
