package homotopymri.study.report;

import homotopymri.BadInputException;
import homotopymri.array.Plane;
import homotopymri.chart.ComparisonPanel;
import homotopymri.io.simple.PngWriter;
import homotopymri.job.SampledSlice;
import homotopymri.job.SampledStack;
import homotopymri.job.score.ConventionMismatch;
import homotopymri.job.score.Reference;
import homotopymri.message.Notes;
import homotopymri.message.Text;
import homotopymri.message.Wording;
import homotopymri.study.plan.Case;
import homotopymri.study.plan.ComparedMethod;
import homotopymri.study.plan.OpenScan;
import homotopymri.study.plan.Plan;
import homotopymri.study.stats.Cohort;
import homotopymri.study.stats.Summary;
import homotopymri.study.store.ExternalImages;
import homotopymri.study.store.Results;
import homotopymri.study.store.Row;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The report's pictures: the median and the worst case, as each method reconstructs them. */
final class ExampleImages {
  private final Results results;
  private final Plan plan;
  private final Path folder;
  private final HtmlPage page;
  private final int threads;

  /** The indices of the methods to show. */
  private final List<Integer> methods;

  ExampleImages(Results results, List<Integer> methods, Path folder, HtmlPage page, int threads) {
    this.results = results;
    this.methods = methods;
    this.folder = folder;
    this.page = page;
    this.threads = threads;
    plan = results.plan;
  }

  /** Adds the pictures to the page, and passes the title and the PNG of each to {@code files}. */
  void add(Summary summary, BiConsumer<String, byte[]> files) {
    Cohort cohort = summary.cohort;
    int method =
        methods.stream()
            .filter(i -> i > 0 && results.ofMethod(i).findAny().isPresent())
            .findFirst()
            .orElse(0);
    // Only some images of external methods are stored, so only those cases can be shown.
    boolean external =
        results.all().stream().anyMatch(row -> plan.methods.get(row.method).isExternal());
    int[] slices =
        IntStream.range(0, plan.scans.size()).map(scan -> results.slices(scan, 0)).toArray();
    List<Row> ranked =
        results
            .ofMethod(method)
            .filter(row -> Double.isFinite(row.get(Row.Column.PSNR)))
            .filter(row -> cohort.size() == 0 || cohort.contains(row.input.scan))
            .filter(row -> !external || ExternalImages.isKept(row.input, slices[row.input.scan]))
            .sorted(Comparator.comparingDouble(row -> row.get(Row.Column.PSNR)))
            .collect(Collectors.toList());
    if (ranked.isEmpty()) {
      return;
    }
    page.element("h2", "Images");
    page.element(
        "p",
        (external ? "The scans' middle slices" : "All slices")
            + " are ranked by the PSNR of "
            + plan.methods.get(method).name
            + ". The images of a case have the same window, and their absolute errors the same"
            + " scale, in the scan's units. The square in the reference is enlarged under each"
            + " image, beside its error. The mask is under the reference.");
    addCase("Median case", ranked.get(ranked.size() / 2).input, summary, files);
    if (ranked.size() > 1) {
      addCase("Worst case", ranked.get(0).input, summary, files);
    }
  }

  private void addCase(
      String title, Case input, Summary summary, BiConsumer<String, byte[]> files) {
    String slice = "slice " + (input.slice + 1) + " of " + plan.scans.get(input.scan).label;
    String heading =
        title
            + ": "
            + slice
            + " ("
            + summary.describeSampling(input.sampling)
            + ", seed "
            + input.seed
            + ")";
    page.element("h3", heading);
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try (OpenScan opened = new OpenScan(plan, input.scan, Notes.NONE)) {
      PngWriter.content(panel(opened.sample(input, new HashMap<>(), Notes.NONE), input).draw())
          .writeTo(png);
    } catch (BadInputException | IOException e) {
      page.paragraph("problem", Text.of("No pictures: ", e).in(Wording.FLAGS));
      return;
    }
    page.picture(png.toByteArray(), heading);
    files.accept(title, png.toByteArray());
  }

  private ComparisonPanel panel(SampledStack stack, Case input) {
    SampledSlice slice = stack.slice(input.slice);
    Reference reference =
        slice.reference.orElseThrow(
            () -> new BadInputException("The scan has changed, and has no reference now."));
    Map<String, Plane> images = new LinkedHashMap<>();
    for (int i : methods) {
      ComparedMethod method = plan.methods.get(i);
      if (!results.has(input, i)) {
        continue;
      }
      if (!method.isExternal()) {
        images.put(method.name, stack.image(input.slice, method.settings(threads)));
        continue;
      }
      Optional<Plane> stored = ExternalImages.read(folder, results, input, i);
      stored.ifPresent(image -> images.put(method.name, image));
      stored
          .flatMap(image -> ConventionMismatch.of(method.name, image, reference))
          .ifPresent(warning -> page.paragraph("problem", Text.of(warning).in(Wording.FLAGS)));
    }
    return reference.panel(images).withMask(slice.mask().toPlane());
  }
}
