package homotopymri.options;

import homotopymri.BadInputException;
import homotopymri.io.array.Crop;
import homotopymri.job.ScanFinder;
import homotopymri.job.masks.LearnedMask;
import homotopymri.message.InputError;
import homotopymri.message.Notes;
import homotopymri.message.Progress;
import homotopymri.sampling.Pattern;
import homotopymri.sampling.PhaseEncode;
import homotopymri.scan.Scan;
import homotopymri.scan.detect.ReadOptions;
import homotopymri.scan.input.Domain;
import homotopymri.scan.input.DomainGuess;
import homotopymri.scan.input.Inputs;
import homotopymri.scan.input.Source;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** The options for learning a mask from scans. */
public final class LearningOptions {
  static final Group GROUP = new Group("Learning (experimental)");

  public static final Option<String> LEARN =
      GROUP
          .folder(
              "learn",
              "Learn from scans (experimental)",
              "Experimental. Design lines or points for these images or fully sampled k-space, at"
                  + " their size. On other people's scans the mask may gain nothing.")
          .shownAs("FILE_OR_DIR")
          .many();
  public static final Option<Boolean> KSPACE = ReadingOptions.kspace(GROUP);
  public static final Option<String> AXES = ReadingOptions.axes(GROUP);

  public static final Option<Integer> THREADS = RunOptions.threadsIn(GROUP);

  private LearningOptions() {}

  /** Learns the mask. The search for scans leaves {@code output} out. */
  public static LearnedMask learn(Values values, Path output, Notes notes, Progress progress) {
    Pattern pattern = values.find(PatternOptions.PATTERN).orElse(Pattern.VARIABLE_LINES);
    boolean points = pattern == Pattern.POINTS || pattern == Pattern.POISSON;
    if (!points && pattern != Pattern.VARIABLE_LINES && pattern != Pattern.LINES) {
      throw new BadInputException(
          "The pattern " + pattern + " cannot be learned. Use variable-lines or points.");
    }
    for (Option<?> option :
        Arrays.asList(
            MaskShapeOptions.PARTIAL_FOURIER, MaskShapeOptions.OFF_GRID, MaskOptions.FRAMES)) {
      if (values.differs(option)) {
        throw new InputError(option.ref(), " does not go with ", LEARN.ref(), ". Leave it out.");
      }
    }
    ReadOptions reading =
        ReadingOptions.reading(values.with(ReadingOptions.AXES, values.texts(AXES)));
    Pattern baseline = points ? Pattern.POISSON : Pattern.VARIABLE_LINES;
    List<Source> sources = ScanFinder.find(values.all(LEARN), output, notes);
    PhaseEncode axis = PhaseEncode.HORIZONTAL;
    if (!points && !sources.isEmpty()) {
      try (Inputs inputs = new Inputs(Notes.NONE)) {
        Scan first = open(sources.get(0), inputs, reading, values);
        axis = MaskShapeOptions.phaseEncode(values, first);
        MaskShapeOptions.notePhaseEncode(values, Collections.singletonList(baseline), first, notes);
      }
    }
    return new LearnedMask(
        sources,
        (source, inputs) -> open(source, inputs, reading, values),
        PatternOptions.design(values.with(PatternOptions.PATTERN, baseline.toString()))
            .orElseThrow(IllegalStateException::new)
            .withPhaseEncode(axis),
        MaskShapeOptions.centre(values).orElse(0.0),
        points ? null : axis,
        RunOptions.threads(values.with(RunOptions.THREADS, values.texts(THREADS))),
        notes,
        progress);
  }

  private static Scan open(Source source, Inputs inputs, ReadOptions reading, Values values) {
    Domain domain = DomainGuess.of(source, values.get(KSPACE), reading, inputs.notes);
    Scan scan = inputs.scan(source, domain, reading, null, null);
    Crop size = values.find(MaskOptions.SIZE).map(MaskOptions::size).orElse(null);
    if (size != null && (size.width != scan.width || size.height != scan.height)) {
      throw new InputError(
          scan.name
              + " is "
              + scan.size()
              + ", and a learned mask has the size of its scans. Leave ",
          MaskOptions.SIZE.ref(),
          " out.");
    }
    return scan;
  }
}
