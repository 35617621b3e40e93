package homotopymri.study.report;

import homotopymri.job.score.Region;
import homotopymri.method.Methods;
import homotopymri.method.ReconstructionMethod;
import homotopymri.options.MaskShapeOptions;
import homotopymri.options.MethodOptions;
import homotopymri.options.Option;
import homotopymri.options.RunOptions;
import homotopymri.options.StudyOptions;
import homotopymri.options.Values;
import homotopymri.recon.Method;
import homotopymri.recon.Stacking;
import homotopymri.scan.input.Source;
import homotopymri.study.plan.ComparedMethod;
import homotopymri.study.plan.Plan;
import homotopymri.study.plan.ScanMetadata;
import homotopymri.study.plan.Sweep;
import homotopymri.study.stats.PairedDifferences;
import homotopymri.study.store.Results;
import homotopymri.study.store.Row;
import homotopymri.text.Labels;
import homotopymri.text.Lists;
import homotopymri.text.Version;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** A paragraph for the methods section of a paper, which says what a study did. */
final class MethodsParagraph {

  private static final String JIAO =
      "Y. Jiao, B. Jin and X. Lu, “Iterative soft/hard thresholding with homotopy continuation for"
          + " sparse recovery”, IEEE Signal Processing Letters 24(6), 784–788, 2017.";
  private static final String SHIMRON =
      "E. Shimron, J. I. Tamir, K. Wang and M. Lustig, “Implicit data crimes: machine learning bias"
          + " arising from misuse of public data”, PNAS 119(13), e2117203119, 2022.";
  private static final String UECKER =
      "M. Uecker et al., “ESPIRiT, an eigenvalue approach to autocalibrating parallel MRI: where"
          + " SENSE meets GRAPPA”, Magnetic Resonance in Medicine 71(3), 990–1001, 2014.";
  private static final String WANG =
      "Z. Wang, A. C. Bovik, H. R. Sheikh and E. P. Simoncelli, “Image quality assessment: from"
          + " error visibility to structural similarity”, IEEE Transactions on Image Processing"
          + " 13(4), 600–612, 2004.";

  final String text;

  /** The works that the text cites, each after its number. */
  final List<String> references = new ArrayList<>();

  private final Results results;
  private final Plan plan;
  private final List<ScanMetadata> scans;

  /** {@code scans} are those that the means are over. */
  MethodsParagraph(Results results, List<ScanMetadata> scans, PairedDifferences pairs) {
    this.results = results;
    this.scans = scans;
    plan = results.plan;
    text =
        data()
            + sampling()
            + builtInMethods()
            + sweeps()
            + externalMethods()
            + metrics()
            + statistics(pairs);
  }

  /** Adds a reference, and returns its number for the text. */
  private String cite(String reference) {
    references.add("[" + (references.size() + 1) + "] " + reference);
    return " [" + references.size() + "]";
  }

  private long count(ScanMetadata.Data data) {
    return scans.stream().filter(scan -> scan.data == data).count();
  }

  private String data() {
    String slices = Lists.count(scans.stream().mapToInt(scan -> scan.slices).sum(), "slice");
    StringBuilder words =
        new StringBuilder("We undersampled " + Lists.count(scans.size(), "scan"))
            .append(count(ScanMetadata.Data.UNKNOWN) > 0 ? "" : " (" + slices + ")")
            .append(" retrospectively with " + Version.describe() + ".");
    for (ScanMetadata.Data data : ScanMetadata.Data.values()) {
      if (count(data) > 0) {
        String some = " For " + Lists.count(count(data), "scan") + ", k-space was ";
        words
            .append(count(data) == scans.size() ? " K-space was " : some)
            .append(origin(data) + ".");
      }
    }
    return words.toString();
  }

  private String origin(ScanMetadata.Data data) {
    switch (data) {
      case MAGNITUDE_IMAGES:
        return "simulated from magnitude images, which have no phase and no coil sensitivities, and"
            + " are often denoised or interpolated. Every method therefore scores higher"
            + " than it would on scanner data"
            + cite(SHIMRON);
      case COMPLEX_IMAGES:
        return "simulated from complex images, as one coil";
      case ONE_COIL:
        return "given as the fully sampled data of one coil";
      case MANY_COILS:
        return "given as the fully sampled data of several coils, whose root sum of squares is the"
            + " reference";
      default:
        return "of an origin that the study's folder does not record";
    }
  }

  private String sampling() {
    Values values = plan.values;
    String words = "";
    if (values.differs(StudyOptions.PATTERNS)) {
      StringJoiner shape = new StringJoiner(", ", " (", ")").setEmptyValue("");
      for (Option<?> option : MaskShapeOptions.GROUP.options()) {
        if (values.differs(option)) {
          boolean isSwitch = option.kind == Option.Kind.SWITCH;
          shape.add(option.name + (isSwitch ? "" : " " + values.texts(option).get(0)));
        }
      }
      words += " Sampling patterns were " + Lists.all(values.texts(StudyOptions.PATTERNS));
      words +=
          " at a nominal acceleration of "
              + Lists.all(values.texts(StudyOptions.ACCELERATIONS))
              + shape;
      words += ", with " + Lists.count(plan.seeds, "seed") + ".";
    }
    if (!plan.masks.isEmpty()) {
      words += " Fixed masks were " + Lists.all(Plan.labels(plan.masks)) + ".";
    }
    if (values.differs(StudyOptions.NOISE)) {
      boolean relative = values.get(StudyOptions.RELATIVE_NOISE);
      words +=
          " Complex Gaussian noise was added; its real and imaginary parts each had a standard"
              + " deviation of "
              + Lists.all(values.texts(StudyOptions.NOISE))
              + (relative ? " times each scan's maximum." : " in the images' units.");
    }
    return words;
  }

  /** Describes the methods that have rows. Only those that follow a path in λ cite continuation. */
  private String builtInMethods() {
    List<String> continuation = new ArrayList<>();
    Map<String, String> others = new LinkedHashMap<>();
    Set<String> described = new HashSet<>();
    for (int i = 1; i < plan.methods.size(); i++) {
      String name = plan.methods.get(i).plainName;
      Optional<Row> row = results.ofMethod(i).findFirst();
      if (row.isPresent() && !plan.methods.get(i).isExternal() && described.add(name)) {
        ReconstructionMethod method = Methods.get(name);
        String label = name + " (" + method.describe() + "; revision " + row.get().revision + ")";
        if (method.source().isPresent()) {
          others.put(label, method.source().get());
        } else {
          continuation.add(label);
        }
      }
    }
    String words =
        (plan.baseline() == 0 ? " Zero filling was the baseline." : " Zero filling was included.")
            + continuationMethods(continuation);
    words +=
        others.entrySet().stream()
            .map(other -> baselineMethod(other.getKey(), other.getValue()))
            .collect(Collectors.joining());
    return continuation.isEmpty() && others.isEmpty() ? words : words + methodInputs();
  }

  private String continuationMethods(List<String> labels) {
    if (labels.isEmpty()) {
      return "";
    }
    boolean joint = plan.stacking != Stacking.SLICES;
    String how = joint ? "jointly, as a " + plan.stacking + "," : "slice by slice";
    String words =
        " Images were reconstructed " + how + " by iterative thresholding with continuation";
    return words + cite(JIAO) + ", with the default settings of " + Lists.all(labels) + ".";
  }

  private String baselineMethod(String label, String source) {
    return " The method "
        + label
        + " follows"
        + cite(source)
        + ". It ran with its default settings, and without a non-negativity constraint.";
  }

  /** Describes what the built-in methods get beside the samples. */
  private String methodInputs() {
    String words = "";
    if (count(ScanMetadata.Data.MANY_COILS) > 0) {
      words +=
          " Where a method needs coil sensitivity maps, they were estimated by ESPIRiT"
              + cite(UECKER)
              + " from the undersampled data";
      boolean swept =
          plan.sweeps.stream().anyMatch(sweep -> sweep.option == RunOptions.VIRTUAL_COILS);
      words += swept ? "." : " (virtual coils: " + plan.values.get(RunOptions.VIRTUAL_COILS) + ").";
    }
    if (count(ScanMetadata.Data.MAGNITUDE_IMAGES) > 0) {
      words +=
          " Each method was told that a magnitude image is real and, where it is, non-negative.";
    }
    if (plan.values.differs(StudyOptions.NOISE)) {
      words += " Each method was given the level of the added noise.";
    }
    return words;
  }

  private String sweeps() {
    List<String> varied = new ArrayList<>();
    for (Sweep sweep : plan.sweeps) {
      List<String> methods =
          plan.values.all(StudyOptions.METHODS).stream()
              .filter(sweep::appliesTo)
              .map(Method::toString)
              .collect(Collectors.toList());
      varied.add(
          sweep.option.name + " (" + Lists.all(sweep.values) + ") for " + Lists.all(methods));
    }
    return varied.isEmpty()
        ? ""
        : " In place of the defaults, we ran each value of "
            + String.join("; and of ", varied)
            + (varied.size() > 1 ? "; in every combination." : ".")
            + (plan.sweeps.stream().anyMatch(sweep -> sweep.option == MethodOptions.CYCLE_SPINNING)
                ? " With cycle spinning, λ is chosen on held-out samples by default."
                : "");
  }

  private String externalMethods() {
    StringBuilder words = new StringBuilder();
    for (ComparedMethod method : plan.methods) {
      if (method.isExternal()) {
        words.append(" The method " + method.name + " got the same samples,");
        words.append(" and was run as “" + method.command + "”.");
      }
    }
    return words.toString();
  }

  private String metrics() {
    Source region = plan.region;
    return " PSNR, NRMSE and SSIM"
        + cite(WANG)
        + " (7×7 uniform window) were computed on magnitudes against the fully sampled image, "
        + (region == null
            ? "over the whole field of view"
            : Region.isForeground(region)
                ? "inside the foreground (Otsu's threshold on the reference, with holes filled)"
                : "inside the region " + region.label)
        + ", with the maximum of each "
        + Labels.of(plan.values.get(RunOptions.PEAK))
        + " as the peak."
        + (plan.detail
            ? " The detail kept is the fraction of the contrast of small spots (radius 1.5 pixels,"
                + " 5 % of the image's peak) that a built-in method recovered when they were"
                + " added to the samples, as a mean over the object."
            : "");
  }

  private String statistics(PairedDifferences pairs) {
    String words = " Each scan counts once, with the mean of its seeds.";
    if (scans.size() > 1) {
      words += " Values are the mean ± the standard deviation over scans.";
    }
    if (pairs.tests() > 0) {
      words +=
          " Each method was compared with "
              + pairs.baseline
              + " by Wilcoxon's two-sided signed-rank test on the scans' paired differences, with"
              + " Holm's correction for "
              + Lists.count(pairs.tests(), "comparison")
              + " of each metric.";
    }
    return words;
  }
}
