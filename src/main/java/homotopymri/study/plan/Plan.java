package homotopymri.study.plan;

import homotopymri.BadInputException;
import homotopymri.job.score.Metric;
import homotopymri.message.InputError;
import homotopymri.message.Text;
import homotopymri.options.MaskShapeOptions;
import homotopymri.options.StackOptions;
import homotopymri.options.StudyOptions;
import homotopymri.options.Values;
import homotopymri.recon.Method;
import homotopymri.recon.Stacking;
import homotopymri.sampling.MaskDesign;
import homotopymri.sampling.Pattern;
import homotopymri.scan.input.Source;
import homotopymri.text.Lists;
import homotopymri.text.Table;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The plan of a study lists its scans, samplings, seeds and methods. The study has one row of
 * results for each combination of them and each slice. Immutable.
 */
public final class Plan {
  /** The largest number of rows in a study. All rows are in memory when the report is written. */
  public static final long MAX_ROWS = 2_000_000;

  /** The study's options. Each list has no duplicates, and is in the order of the results. */
  public final Values values;

  public final List<Source> scans;

  /** The user's own masks. */
  public final List<Source> masks;

  /**
   * The number of masks that the study began with. The checksum of every row covers those masks. A
   * mask that was added later counts only in its own rows, so that the older rows stay valid.
   */
  public final int initialMaskCount;

  /** The region in which the metrics are computed; null for the whole image. */
  public final @Nullable Source region;

  public final List<Sampling> samplings = new ArrayList<>();

  /** Zero filling is always the first, and external programs are the last. */
  public final List<ComparedMethod> methods = new ArrayList<>();

  /** In the order in which the methods' names have them. */
  public final List<Sweep> sweeps;

  public final int seeds;

  /** Whether the kept detail is measured. A target for it asks for that too. */
  public final boolean detail;

  public final Stacking stacking;
  final boolean nonCartesian;
  private final Map<String, Integer> methodIndices = new HashMap<>();

  /** Refuses a plan that cannot run. */
  public Plan(
      Values asked,
      List<Source> scans,
      List<Source> masks,
      @Nullable Source region,
      int initialMaskCount) {
    this.scans = scans;
    this.masks = masks;
    this.region = region;
    this.initialMaskCount = initialMaskCount;
    Set<Method> builtIn = new LinkedHashSet<>(Collections.singleton(Method.ZERO_FILLED));
    builtIn.addAll(asked.all(StudyOptions.METHODS));
    Set<Double> noise = new TreeSet<>(asked.all(StudyOptions.NOISE));
    Set<Pattern> patterns = new LinkedHashSet<>(asked.all(StudyOptions.PATTERNS));
    Set<Double> accelerations = new TreeSet<>(asked.all(StudyOptions.ACCELERATIONS));
    sweeps = Sweep.parse(asked.all(StudyOptions.SWEEP));
    detail =
        asked.get(StudyOptions.DETAIL)
            || StudyOptions.targets(asked).stream()
                .anyMatch(target -> target.metric == Metric.DETAIL_KEPT);
    values =
        asked
            .withAll(StudyOptions.METHODS, builtIn)
            .with(StudyOptions.DETAIL, Boolean.toString(detail))
            .with(
                StudyOptions.SWEEP,
                sweeps.stream().map(Sweep::toString).collect(Collectors.toList()))
            .withAll(StudyOptions.PATTERNS, patterns)
            .withAll(StudyOptions.ACCELERATIONS, accelerations)
            .withAll(StudyOptions.NOISE, noise.isEmpty() ? Collections.singleton(0.0) : noise);
    sweeps.forEach(sweep -> sweep.requireUsed(values));
    for (Method method : builtIn) {
      Sweep.combinations(sweeps, method)
          .forEach(swept -> add(new ComparedMethod(method, swept, values)));
    }
    StudyOptions.programs(values).forEach(program -> add(new ComparedMethod(program)));
    seeds = values.get(StudyOptions.SEEDS);
    stacking = StackOptions.stacking(values);
    nonCartesian = values.get(MaskShapeOptions.OFF_GRID);
    if (scans.isEmpty()) {
      throw new InputError(
          "The study has no scans. Name files or folders (", StudyOptions.IMAGES.ref(), ").");
    }
    addSamplings(patterns, accelerations);
  }

  private void add(ComparedMethod method) {
    if (methodIndices.put(method.name, methods.size()) != null) {
      throw new BadInputException(
          "Two methods of the study are called "
              + method.name
              + ". Give each external method a name of its own, or use another folder.");
    }
    methods.add(method);
  }

  private void addSamplings(Set<Pattern> patterns, Set<Double> accelerations) {
    if (patterns.isEmpty() != accelerations.isEmpty() || (patterns.isEmpty() && masks.isEmpty())) {
      Text both = Text.of(StudyOptions.PATTERNS.ref(), " and ", StudyOptions.ACCELERATIONS.ref());
      throw new InputError(
          Text.of("The study needs patterns with accelerations (", both, ")"),
          Text.of(", or your own masks (", StudyOptions.MASKS.ref(), "), or both."));
    }
    if (nonCartesian) {
      // A trial run refuses a pattern that has no non-Cartesian form, before any work is done.
      patterns.forEach(pattern -> design(pattern, 1).trajectory(1, 1, 0));
    }
    for (double noise : values.all(StudyOptions.NOISE)) {
      for (Pattern pattern : patterns) {
        for (double acceleration : accelerations) {
          samplings.add(new Sampling(pattern, design(pattern, acceleration), acceleration, noise));
        }
      }
      masks.forEach(mask -> samplings.add(new Sampling(mask, noise)));
    }
  }

  private MaskDesign design(Pattern pattern, double acceleration) {
    return MaskShapeOptions.shape(MaskDesign.of(pattern, acceleration), values);
  }

  /** Returns the metrics that the study has. */
  public Set<Metric> metrics() {
    return EnumSet.range(Metric.PSNR, detail ? Metric.DETAIL_KEPT : Metric.SSIM);
  }

  /** Returns the names of the sources, as the results give them. */
  public static List<String> labels(List<Source> sources) {
    return sources.stream().map(source -> source.label).collect(Collectors.toList());
  }

  /** Returns the index of the method with this name, or −1 if the plan has none. */
  public int methodIndex(String name) {
    return methodIndices.getOrDefault(name, -1);
  }

  /** Returns the index of the method that the others are compared with. Refuses an unknown one. */
  public int baseline() {
    String name = values.find(StudyOptions.BASELINE).orElse(methods.get(0).name);
    int[] found = methodsCalled(name);
    if (found.length != 1) {
      IntStream choices =
          found.length > 0 ? IntStream.of(found) : IntStream.range(0, methods.size());
      throw new InputError(
          Text.of(StudyOptions.BASELINE.ref(), " is '" + name + "', which is "),
          found.length > 0
              ? Text.of("several methods of the study. Name one in full: ")
              : Text.of(
                  "not a method of the study. Add it to ",
                  StudyOptions.METHODS.ref(),
                  ", or name one of its methods: "),
          Lists.some(
                  choices
                      .mapToObj(i -> "'" + methods.get(i).name + "'")
                      .collect(Collectors.toList()))
              + ".");
    }
    return found[0];
  }

  /** Returns the indices of the methods that a user may mean by {@code name}. */
  private int[] methodsCalled(String name) {
    int exact = methodIndex(name.trim());
    return exact >= 0
        ? new int[] {exact}
        : IntStream.range(0, methods.size()).filter(i -> methods.get(i).isCalled(name)).toArray();
  }

  /** Returns the cases of a scan with the given number of slices, in the order of the results. */
  public List<Case> cases(int scan, int slices) {
    int perSlice = samplings.size() * seeds;
    return IntStream.range(0, slices * perSlice)
        .mapToObj(i -> new Case(scan, i / perSlice, i % perSlice / seeds, i % seeds))
        .collect(Collectors.toList());
  }

  /**
   * Returns the index of a sampling's mask among the masks that were added after the study began.
   * It is −1 for an initial mask and for a generated one.
   */
  public int addedMaskIndex(int sampling) {
    return Math.max(-1, masks.indexOf(samplings.get(sampling).file) - initialMaskCount);
  }

  /** Returns an empty table with the columns of {@link #key}, followed by {@code columns}. */
  public static Table keyedTable(String... columns) {
    Stream<String> key = Stream.of("scan", "pattern", "acceleration", "noise", "seed", "method");
    return new Table(Stream.concat(key, Stream.of(columns)).toArray(String[]::new));
  }

  /**
   * Returns the cells that name a case's scan, sampling and seed and a method, then {@code more}.
   */
  public List<Object> key(Case input, int method, Object... more) {
    List<Object> cells = new ArrayList<>(Collections.singleton(scans.get(input.scan).label));
    cells.addAll(samplings.get(input.sampling).cells());
    Collections.addAll(cells, input.seed, methods.get(method).name);
    Collections.addAll(cells, more);
    return cells;
  }

  /** Names a case's scan, sampling and seed, as in "knee.h5 (lines, R = 4, seed 0)". */
  public String describe(Case input) {
    String sampling = samplings.get(input.sampling).describe();
    return scans.get(input.scan).label + " (" + sampling + ", seed " + input.seed + ")";
  }

  /**
   * Returns the number of rows for scans with these numbers of slices; a double cannot overflow.
   */
  public double rowCount(int... slices) {
    return Arrays.stream(slices).asDoubleStream().sum() * samplings.size() * seeds * methods.size();
  }
}
