package homotopymri.plugin.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import homotopymri.Fixtures;
import homotopymri.array.Plane;
import homotopymri.io.array.Geometry;
import homotopymri.io.bytes.TempFiles;
import homotopymri.job.Job;
import homotopymri.job.JobResult;
import homotopymri.kernel.Planes;
import homotopymri.message.DeduplicatingLog;
import homotopymri.message.Notes;
import homotopymri.message.Progress;
import homotopymri.message.Wording;
import homotopymri.options.MethodOptions;
import homotopymri.options.PatternOptions;
import homotopymri.options.ReconstructOptions;
import homotopymri.options.RunOptions;
import homotopymri.options.ScanOptions;
import homotopymri.options.Values;
import homotopymri.plugin.viewer.frame.Figure;
import homotopymri.scan.input.Inputs;
import homotopymri.scan.input.Source;
import homotopymri.text.Numbers;
import ij.ImagePlus;
import ij.ImageStack;
import ij.gui.Line;
import ij.gui.Roi;
import ij.process.FloatProcessor;
import java.awt.Dimension;
import java.awt.EventQueue;
import java.awt.Point;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;

/** What the viewer shows, without a screen. */
class ViewerStateTest {
  private static final Plane BRAIN = Fixtures.smallBrain();
  private static final Values LINES =
      Values.NONE
          .with(PatternOptions.PATTERN, "variable-lines")
          .with(PatternOptions.ACCELERATION, "2");

  /** Image n is the brain times n. */
  private static ImagePlus stack(int slices, int frames) {
    ImageStack planes = new ImageStack(64, 64);
    for (int n = 1; n <= slices * frames; n++) {
      FloatProcessor plane = new FloatProcessor(64, 64, BRAIN.toArray());
      plane.multiply(n);
      planes.addSlice(plane);
    }
    ImagePlus image = new ImagePlus("brain", planes);
    image.setDimensions(1, slices, frames);
    return image;
  }

  private static Job job(ImagePlus image, Values values, Inputs inputs) {
    return ReconstructOptions.job(
        values.with(ScanOptions.IMAGE, "brain"),
        inputs,
        name -> Source.of(image),
        false,
        TempFiles.systemFolder());
  }

  private static ViewedRun run(ImagePlus image, String method, Values others) {
    Values values = others.with(MethodOptions.METHOD, method);
    DeduplicatingLog log = new DeduplicatingLog(Notes.NONE);
    try (Inputs inputs = new Inputs(log)) {
      Job job = job(image, values, inputs);
      RunImages images = new RunImages(job);
      try (JobResult result = job.watchedBy(images).run(log, Progress.NONE)) {
        return new ViewedRun(values, result, images, method, log, Wording.MACRO_KEYS);
      }
    }
  }

  private static ViewerState viewer(int slices, int frames) {
    return new ViewerState(run(stack(slices, frames), "fast", LINES), Optional.empty());
  }

  private static Plane shown(ViewerState state, Layer layer) {
    return state.plane(new Pane(layer, state.activeIndex())).orElseThrow();
  }

  private static String caption(ViewerState state, Layer layer) {
    return new PanePicture(state, new Pane(layer, state.activeIndex())).caption;
  }

  @Test
  void eachStepShowsTheImageThatTheCurveScores() {
    try (ViewerState state = viewer(1, 1)) {
      double[] curve = Curves.alongPath(state).values.get("fast");
      assertThat(curve[curve.length - 1]).isGreaterThan(curve[0] + 1);
      for (int step : new int[] {1, 5, curve.length}) {
        state.setStep(step);
        double meanSquare = Planes.energy(shown(state, Layer.ERROR)) / 64 / 64;
        assertThat(10 * Math.log10(Math.pow(Planes.peak(BRAIN), 2) / meanSquare))
            .isCloseTo(curve[step - 1], within(1e-3));
        assertThat(caption(state, Layer.RESULT))
            .startsWith("PSNR " + Numbers.fixed(curve[step - 1], 2));
      }
    }
  }

  @Test
  void slicesAndFramesFindTheirImageAndLambdaReturnsToThePathSlice() {
    try (ViewerState state = viewer(3, 2)) {
      state.setFrame(0);
      state.setSlice(1);
      assertThat(Planes.peak(shown(state, Layer.REFERENCE))).isEqualTo(2 * Planes.peak(BRAIN));
      state.setFrame(1);
      assertThat(Planes.peak(shown(state, Layer.REFERENCE))).isEqualTo(5 * Planes.peak(BRAIN));
      state.setStep(2);
      assertThat(state.position()).isEqualTo(3);
      state.setSlice(2);
      assertThat(state.step()).isEqualTo(state.active().chosenStep);
    }
  }

  @Test
  void whiteIsThePeakOfTheWholeStackUnlessTheInputHasARange() {
    try (ViewerState state = viewer(3, 1)) {
      double peak = 3 * Planes.peak(BRAIN);
      assertThat(new PanePicture(state, new Pane(Layer.RESULT, 0)).range[1])
          .isCloseTo(peak, within(peak / 10));
    }
    try (ViewerState state =
        new ViewerState(run(stack(1, 1), "fast", LINES), Optional.of(new double[] {10, 50}))) {
      assertThat(new PanePicture(state, new Pane(Layer.ZERO_FILLED, 0)).range)
          .containsExactly(10, 50);
    }
  }

  @Test
  void anRoiScoresItsPixelsAlone() {
    try (ViewerState state = viewer(1, 1)) {
      state.setRoi(new Roi(20, 24, 16, 10));
      double meanSquare =
          Planes.energy(Planes.moved(shown(state, Layer.ERROR), 16, 10, -20, -24)) / 160;
      double psnr = 10 * Math.log10(Math.pow(Planes.peak(BRAIN), 2) / meanSquare);
      assertThat(caption(state, Layer.RESULT)).startsWith("ROI: PSNR " + Numbers.fixed(psnr, 2));
    }
  }

  @Test
  void aLineGivesItsProfileAndForASeriesARowForEachFrame() {
    try (ViewerState state = viewer(1, 4)) {
      state.setFrame(1);
      Line line = new Line(10.0, 30, 40, 30);
      double[] profile = Curves.alongLine(state, line).values.get("reference");
      assertThat(profile).hasSize(31);
      assertThat(profile[20]).isCloseTo(2 * BRAIN.get(30, 30), within(1e-3));
      assertThat(Curves.xtPictures(state, line))
          .containsOnlyKeys("reference", "zero filling", "fast")
          .allSatisfy((name, picture) ->
              assertThat(List.of(picture.getWidth(), picture.getHeight())).containsExactly(31, 4));
    }
  }

  @Test
  void aSecondRunStandsBesideTheFirstAndAloneFollowsLambda() {
    try (ViewerState state = viewer(1, 1)) {
      Plane first = shown(state, Layer.RESULT);
      state.add(run(stack(1, 1), "istc", LINES));
      assertThat(state.panes().stream().map(state::title))
          .containsExactly(
              "reference",
              "fast (run 1)",
              "istc (run 2)",
              "zero filling of run 2",
              "error of run 1",
              "error of run 2");
      state.setStep(1);
      assertThat(state.plane(state.panes().get(1)).orElseThrow().toArray())
          .isEqualTo(first.toArray());
      assertThat(Figure.of(state).getWidth()).isGreaterThan(3 * 300);
    }
  }

  @Test
  void aMissingMapSaysWhyUntilARepeatedRunHasIt() {
    try (ViewerState state = viewer(1, 1)) {
      assertThat(caption(state, Layer.DETAIL)).contains("not computed");
      assertThat(caption(state, Layer.PHASE)).contains("no phase");
      assertThat(caption(state, Layer.MASK)).endsWith("R = 2");
      state.replace(0, run(stack(1, 1), "fast", LINES.with(ReconstructOptions.DETAIL_MAP, "true")));
      assertThat(caption(state, Layer.DETAIL)).startsWith("mean ");
    }
  }

  @Test
  void aPictureIsMadeAgainOnlyIfItChanges() {
    try (ViewerState state = viewer(2, 1)) {
      Pane reference = new Pane(Layer.REFERENCE, 0);
      Pane error = new Pane(Layer.ERROR, 0);
      PanePicture still = new PanePicture(state, reference);
      PanePicture moving = new PanePicture(state, error);
      state.setStep(2);
      assertThat(still.refreshed(state, reference)).isSameAs(still);
      assertThat(moving.refreshed(state, error).caption).isNotEqualTo(moving.caption);
      for (Runnable change :
          List.<Runnable>of(
              () -> state.setSlice(0),
              () -> state.setGain(2),
              () -> state.setRoi(new Roi(20, 20, 9, 9)))) {
        PanePicture before = new PanePicture(state, reference);
        change.run();
        assertThat(before.refreshed(state, reference)).isNotSameAs(before);
      }
    }
  }

  @Test
  void zoomingKeepsThePlaceUnderTheMouse() {
    Viewport viewport = new Viewport();
    Dimension image = new Dimension(64, 32);
    Dimension pane = new Dimension(320, 320);
    assertThat(viewport.toPane(image, pane).getScaleX()).isEqualTo(5);
    viewport.zoom(3, 0.25, 0.75);
    assertThat(viewport.toImage(new Point(80, 200), image, pane).distance(16, 24)).isLessThan(1e-9);
    viewport.fit();
    assertThat(viewport.toImage(new Point(0, 80), image, pane).distance(0, 0)).isLessThan(1e-9);
  }

  @Test
  void theResultsWindowAndTheViewerMoveEachOther() throws Exception {
    ImagePlus result = stack(3, 1);
    try (ViewerState state = viewer(3, 1);
        LinkedWindows links = new LinkedWindows(state)) {
      EventQueue.invokeAndWait(() -> {
        links.linkResult(0, result);
        state.setSlice(2);
      });
      assertThat(result.getCurrentSlice()).isEqualTo(3);
      result.setSlice(1);
      links.imageUpdated(result);
      EventQueue.invokeAndWait(() -> {});
      assertThat(state.position()).isZero();
    }
  }

  @Test
  void aStoppedJobLeavesItsFinishedSlices() {
    try (Inputs inputs = new Inputs(Notes.NONE)) {
      Job job =
          job(
              stack(4, 1),
              LINES.with(MethodOptions.METHOD, "fast").with(RunOptions.THREADS, "1"),
              inputs);
      try (RunImages images = new RunImages(job)) {
        Progress stopping =
            fraction -> {
              if (fraction > 0.6) {
                throw new CancellationException();
              }
            };
        assertThatThrownBy(() -> job.watchedBy(images).run(Notes.NONE, stopping))
            .isInstanceOf(CancellationException.class);
        assertThat(images.finishedSlices(Geometry.NONE).orElseThrow().labels)
            .containsExactly("slice 1", "slice 2");
      }
    }
  }
}
