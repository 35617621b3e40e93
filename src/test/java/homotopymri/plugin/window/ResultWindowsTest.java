package homotopymri.plugin.window;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Fixtures;
import homotopymri.MacroRun;
import homotopymri.array.Plane;
import homotopymri.options.MethodOptions;
import homotopymri.options.ReconstructOptions;
import homotopymri.paper.Phantom;
import homotopymri.plugin.dialog.Form;
import homotopymri.plugin.dialog.MacroOptions;
import homotopymri.text.Numbers;
import homotopymri.text.Version;
import ij.ImagePlus;
import ij.WindowManager;
import ij.measure.ResultsTable;
import ij.process.FloatProcessor;
import ij.process.ImageProcessor;
import java.awt.Dimension;
import java.awt.Rectangle;
import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the windows of results hold. */
class ResultWindowsTest {
  @TempDir Path folder;

  @AfterEach
  void closeWindows() {
    MacroRun.closeAll();
  }

  @Test
  void aResultSaysHowItWasMadeAndItsSettingsMakeItAgain() {
    MacroRun.show("a brain", Fixtures.smallBrain());
    double psnr =
        new MacroRun(
                "MRI Reconstruct...",
                "image=[a brain] mask=draw-lines acceleration=2 seed=5 noise=1 off_grid=0"
                    + " method=istc gamma=0.5")
            .result("PSNR");
    CaptionedImage result = (CaptionedImage) WindowManager.getImage("a brain istc");
    assertThat(result.getStringProperty("Version")).isEqualTo(Version.describe());
    assertThat(result.getStringProperty("Method")).isEqualTo("istc");
    assertThat(result.caption).contains("istc", "lines", "R 2", "seed 5", "gamma 0.5");
    assertThat(
            new MacroRun("MRI Reconstruct...", result.getStringProperty("Settings")).result("PSNR"))
        .isEqualTo(psnr);
  }

  @Test
  void aResultHasItsInputsDisplayRangeAndItsTrueAcceleration() {
    MacroRun.show("brain", Fixtures.smallBrain());
    WindowManager.getImage("brain").setDisplayRange(20, 90);
    double fraction =
        new MacroRun(
                "MRI Reconstruct...",
                "image=brain mask=draw-equispaced-constant acceleration=4 method=fast")
            .result("SampledFraction");
    CaptionedImage result = (CaptionedImage) WindowManager.getImage("brain fast");
    assertThat(List.of(result.getDisplayRangeMin(), result.getDisplayRangeMax()))
        .containsExactly(20.0, 90.0);
    assertThat(fraction).isGreaterThan(0.28);
    assertThat(result.caption).contains("R " + Numbers.significant(1 / fraction, 3));
  }

  @Test
  void aDashInATableStaysADashWhileAFormulaStaysText() {
    ResultsTable table = new ResultsTable();
    Windows.addRow(table, Map.of("none", "-", "formula", "-1+A1"));
    assertThat(table.getStringValue("none", 0)).isEqualTo("-");
    assertThat(table.getStringValue("formula", 0)).isEqualTo("'-1+A1");
  }

  @Test
  void aCaptionPointsToTheLogOnlyIfThereIsAWarning() {
    MacroRun.show("brain", Fixtures.smallBrain());
    MacroRun.show("empty", new Plane(64, 64));
    String keys = "image=brain mask=draw-lines acceleration=2 method=";
    new MacroRun("MRI Reconstruct...", keys + "fast").succeeded();
    assertThat(((CaptionedImage) WindowManager.getImage("brain fast")).hasWarnings).isFalse();
    assertThat(new MacroRun("MRI Reconstruct...", keys + "zero-filled reference=empty").log)
        .contains("zero everywhere");
    assertThat(((CaptionedImage) WindowManager.getImage("brain zero-filled")).hasWarnings).isTrue();
  }

  @Test
  void onlyTheWarningIsRedWhateverTheTextSays() {
    TextLines lines = new TextLines(2, 200);
    lines.setText("Warning.tif", "look out");
    BufferedImage picture = new BufferedImage(200, 32, BufferedImage.TYPE_INT_RGB);
    lines.paint(picture.createGraphics());
    // Black text on this black picture leaves no trace.
    assertThat(picture.getRGB(0, 0, 200, 15, null, 0, 200)).containsOnly(0xff000000);
    assertThat(picture.getRGB(0, 16, 200, 15, null, 0, 200)).contains(0xffb00000);
  }

  @ParameterizedTest
  @CsvSource({"balanced,,false", "ihtc,,true", "istc,lambda=3,false", "istc,select=noise,false"})
  void onlySomeMethodsChooseByBic(String method, String key, boolean expected) {
    MacroRun.show("brain", Fixtures.smallBrain());
    Form form = new Form("MRI Reconstruct", ReconstructOptions.COMMAND, "");
    MacroOptions.parse("method=" + method + " " + (key == null ? "" : key), form.fields());
    assertThat(MethodOptions.selectsByBic(form.values())).isEqualTo(expected);
  }

  @Test
  void thisSliceOnlyIsTheOneThatIsShowing() {
    Fixtures.write(
        folder.resolve("s.npy"), Phantom.of(64), Fixtures.smallBrain(), Fixtures.noise(64, 64, 1));
    new MacroRun("MRI Open Data...", "file=[" + folder.resolve("s.npy") + "]").succeeded();
    ImagePlus stack = WindowManager.getImage("s.npy");
    stack.setSlice(1);
    new MacroRun(
            "MRI Reconstruct...",
            "image=s.npy mask=draw-lines acceleration=1 method=zero-filled slice_only")
        .succeeded();
    ImagePlus result = WindowManager.getImage("s zero-filled");
    assertThat(result.getStackSize()).isEqualTo(1);
    assertThat((float[]) result.getProcessor().getPixels())
        .containsExactly(Phantom.of(64).toArray(), within(1e-4f));
  }

  @Test
  void aLogImageAndItsCopiesGiveEachDecadeAThirdOfTheGreysAndKeepTheirValues() {
    float[] values = {100, -10, 1, 0.1f, 0};
    ImagePlus image = new LogImage(new ImagePlus("k", new FloatProcessor(5, 1, values.clone())));
    image.setDisplayRange(-100, 100);
    for (ImagePlus shown : List.of(image, image.duplicate())) {
      shown.setDisplayRange(-100, 100);
      shown.updateImage();
      ImageProcessor drawn = new ImagePlus("", shown.getImage()).getProcessor();
      assertThat(IntStream.range(0, 5).map(drawn::get)).containsExactly(255, 170, 85, 0, 0);
      assertThat((float[]) shown.getProcessor().getPixels()).isEqualTo(values);
    }
  }

  @Test
  void windowsThatFitTheScreenDoNotOverlapAndMoreStayOnIt() {
    Rectangle screen = new Rectangle(0, 30, 1000, 700);
    List<Rectangle> taken = new ArrayList<>();
    for (int i = 0; i < 9; i++) {
      Dimension size = new Dimension(310 + i, 340);
      Rectangle next = new Rectangle(Tiling.bestPosition(size, screen, taken), size);
      assertThat(screen.contains(next)).isTrue();
      assertThat(taken.stream().anyMatch(next::intersects)).as("window " + i).isEqualTo(i >= 6);
      taken.add(next);
    }
  }

  @Test
  void aValueThatARowLacksIsBlankAndNotZero() {
    MacroRun.show("brain", Fixtures.smallBrain());
    new MacroRun("MRI Reconstruct...", "image=brain mask=draw-lines method=fast").succeeded();
    assertThat(
            new MacroRun("MRI Compare...", "reference=brain image=[brain fast] region=foreground")
                .result("ZeroFilledPSNR"))
        .isNaN();
    ResultsTable table = ResultsTable.getResultsTable();
    assertThat(
            List.of(
                table.getStringValue("Method", 0),
                table.getStringValue("Method", 1),
                table.getStringValue("Region", 0),
                table.getStringValue("Region", 1)))
        .containsExactly("fast", "", "", "foreground");
  }
}
