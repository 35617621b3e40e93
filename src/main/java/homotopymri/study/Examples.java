package homotopymri.study;

import homotopymri.BadInputException;
import homotopymri.array.ComplexPlane;
import homotopymri.array.Plane;
import homotopymri.io.write.PngWriter;
import homotopymri.job.Reference;
import homotopymri.job.SampledSlice;
import homotopymri.job.SampledStack;
import homotopymri.kernel.Planes;
import homotopymri.text.Html;
import homotopymri.text.Notes;
import homotopymri.text.Numbers;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.stream.Collectors;

/** The report's pictures. No image is stored during a study; these two cases are made again. */
final class Examples {
  private static final int ERROR_GAIN = 5;

  private final Results results;
  private final int threads;

  Examples(Results results, int threads) {
    this.results = results;
    this.threads = threads;
  }

  String html() {
    int lead = Math.min(1, results.plan.contenders.size() - 1);
    List<Row> ranked =
        results.all().stream()
            .filter(row -> row.method == lead && Double.isFinite(row.get(Row.Figure.PSNR)))
            .sorted(Comparator.comparingDouble(row -> row.get(Row.Figure.PSNR)))
            .collect(Collectors.toList());
    if (ranked.isEmpty()) {
      return "";
    }
    return "<h2>Images</h2><p>The cases are ranked by the PSNR of "
        + results.plan.contenders.get(lead).name
        + ". Under each image is its error, "
        + ERROR_GAIN
        + " times as bright.</p>\n"
        + example("Median case", ranked.get(ranked.size() / 2))
        + example("Worst case", ranked.get(0));
  }

  private String example(String title, Row row) {
    Row.Unit unit = row.unit;
    String heading =
        title
            + ": "
            + results.plan.scans.get(unit.scan).label
            + ", slice "
            + (unit.slice + 1)
            + ", "
            + results.plan.samplings.get(unit.sampling).describe()
            + ", seed "
            + unit.seed;
    String body;
    try (Subject subject = new Subject(results.plan, unit.scan, new HashMap<>(), Notes.NONE)) {
      body = "<div class=\"case\">" + figures(subject, unit) + "</div>\n";
    } catch (BadInputException e) {
      body =
          "<p class=\"problem\">No pictures: "
              + Html.escape(String.valueOf(e.getMessage()))
              + "</p>\n";
    }
    return "<h3>" + Html.escape(heading) + "</h3>" + body;
  }

  private String figures(Subject subject, Row.Unit unit) {
    SampledStack stack = subject.sample(unit);
    SampledSlice slice = stack.slice(unit.slice);
    Reference reference =
        slice.reference.orElseThrow(
            () -> new BadInputException("The scan has changed, and has no reference now."));
    double gain = 255.0 / Planes.peak(reference.image);
    StringBuilder html =
        new StringBuilder(
            figure(
                "reference, and mask",
                picture(reference.image, gain) + picture(slice.mask().toPlane(), 255)));
    for (Contender contender : results.plan.contenders) {
      Plane image = stack.image(unit.slice, contender.settings(threads));
      html.append(
          figure(
              contender.name + ", " + Numbers.fixed(reference.psnr(image), 2) + " dB",
              picture(image, gain) + picture(reference.errorMap(image), ERROR_GAIN * gain)));
    }
    return html.toString();
  }

  private static String figure(String caption, String pictures) {
    return "<figure><figcaption>" + caption + "</figcaption>" + pictures + "</figure>";
  }

  private static String picture(Plane plane, double gain) {
    ByteArrayOutputStream png = new ByteArrayOutputStream();
    try {
      PngWriter.write(PngWriter.grey(ComplexPlane.of(plane).magnitude(), gain, false), png);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return "<img alt=\"\" src=\"data:image/png;base64,"
        + Base64.getEncoder().encodeToString(png.toByteArray())
        + "\">";
  }
}
