package homotopymri.chart;

import static org.assertj.core.api.Assertions.assertThat;

import homotopymri.Fixtures;
import homotopymri.array.Plane;
import java.awt.image.BufferedImage;
import java.util.Arrays;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChartTest {
  private static Chart twoEqualCurves(double margin) {
    double[] x = {2, 4};
    double[] y = {40, 30};
    double[] margins = {margin, margin};
    return new Chart("lines", "R", "PSNR").add("a", x, y, margins).add("b", x, y, margins);
  }

  private static long pixels(BufferedImage picture, int colour) {
    int width = picture.getWidth();
    return Arrays.stream(picture.getRGB(0, 0, width, picture.getHeight(), null, 0, width))
        .filter(rgb -> (rgb & 0xffffff) == colour)
        .count();
  }

  @Test
  void errorBarsAtTheSamePlaceDoNotTouch() {
    // Each curve starts with its first bar: its place, and then the width of its cap.
    List<MatchResult> bars =
        java.util.regex.Pattern.compile("<g fill[^>]*><path d=\"M([\\d.]+) [^m]*m[^h]*h([\\d.]+)")
            .matcher(Svg.of(twoEqualCurves(2)))
            .results()
            .toList();
    assertThat(bars).hasSize(2);
    double distance =
        Double.parseDouble(bars.get(1).group(1)) - Double.parseDouble(bars.get(0).group(1));
    assertThat(distance).isGreaterThan(Double.parseDouble(bars.get(0).group(2)) + 1);
    assertThat(twoEqualCurves(0).shownX(1)).containsExactly(2, 4);
  }

  @Test
  void bothRenderersDrawATargetThatNoCurveReaches() {
    Chart chart = twoEqualCurves(2).addTarget(50);
    assertThat(chart.yRange()[1]).isGreaterThan(50);
    assertThat(Svg.of(chart)).contains("#b2182b", ">target, 50<");
    assertThat(pixels(Plots.picture(List.of(chart)), Chart.TARGET_COLOUR)).isGreaterThan(300);
  }

  @Test
  void theEnlargedDetailHidesNoPartOfAnImage() {
    Plane reference = Fixtures.noise(100, 100, 1);
    Plane white = new Plane(100, 100);
    IntStream.range(0, 100).forEach(y -> Arrays.fill(white.row(y), 1e6f));
    // Its error is at the top of the scale everywhere, and so is its detail's.
    BufferedImage panel = new ComparisonPanel(reference, null).add("white", "", white).draw();
    assertThat(pixels(panel, ColourScale.HEAT.rgb(1))).isGreaterThan(400 * 400 + 190 * 190);
  }
}
