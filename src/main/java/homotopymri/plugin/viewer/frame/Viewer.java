package homotopymri.plugin.viewer.frame;

import homotopymri.BadInputException;
import homotopymri.io.Format;
import homotopymri.io.array.Stack;
import homotopymri.io.bytes.FileNames;
import homotopymri.io.bytes.Outputs;
import homotopymri.io.simple.PngWriter;
import homotopymri.message.Text;
import homotopymri.message.Wording;
import homotopymri.options.Values;
import homotopymri.plugin.viewer.Layer;
import homotopymri.plugin.viewer.LinkedWindows;
import homotopymri.plugin.viewer.Pane;
import homotopymri.plugin.viewer.PanePicture;
import homotopymri.plugin.viewer.ViewedRun;
import homotopymri.plugin.viewer.ViewerState;
import homotopymri.plugin.window.CaptionedImage;
import homotopymri.plugin.window.LogImage;
import homotopymri.plugin.window.Manual;
import homotopymri.plugin.window.RunWindows;
import homotopymri.plugin.window.Widgets;
import homotopymri.plugin.window.Windows;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.io.OpenDialog;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.Frame;
import java.awt.GridLayout;
import java.awt.Rectangle;
import java.awt.event.KeyEvent;
import java.awt.event.WindowAdapter;
import java.awt.event.WindowEvent;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JPanel;
import javax.swing.WindowConstants;

/** The viewer's window. There is one for each image that was reconstructed. */
public final class Viewer {
  /** The open viewers. Only the event thread uses the list. */
  private static final List<Viewer> OPEN = new ArrayList<>();

  private static final int PANE_SIDE = 330;
  private static final int PLOT_HEIGHT = 190;

  /** What runs a reconstruction again with other values, and hands its result on. */
  public interface Repeater {
    void repeat(Values values, Consumer<ViewedRun> done);
  }

  private final int sourceId;
  private final String source;
  private final Repeater repeater;
  private final ViewerState state;
  private final LinkedWindows links;
  private final JFrame frame;
  private final JPanel grid = new JPanel();
  private final List<PaneView> panes = new ArrayList<>();
  private final Toolbar toolbar;
  private final Sliders sliders;
  private final Details details;
  private final PlotView path;
  private int runsLaidOut;

  private Viewer(ImagePlus input, ViewerState state, Repeater repeater) {
    this.state = state;
    this.repeater = repeater;
    sourceId = input.getID();
    source = input.getTitle();
    links = new LinkedWindows(state);
    sliders = new Sliders(state);
    details = new Details(state);
    path = PlotView.ofPath(state);
    frame = new JFrame("MRI Viewer: " + source);
    toolbar =
        new Toolbar(
            state,
            Widgets.button("New run...", "Reconstruct these data again, to compare", this::newRun),
            Widgets.button(
                "Path table", "List λ, the residual and PSNR of each step", this::openTable),
            Widgets.button("Save figure...", "Save the whole view as a PNG file", this::saveFigure),
            Widgets.button("Help", "", () -> Manual.open("imagej.md#the-viewer", frame)));
  }

  /**
   * Shows a run in the viewer of its input, which is opened if there is none.
   *
   * @param range the input's display range, if it suits the result
   */
  public static void show(
      ImagePlus input,
      ViewedRun run,
      Optional<double[]> range,
      RunWindows windows,
      Repeater repeater) {
    Widgets.onEventThread(() -> {
      Viewer viewer =
          OPEN.stream()
              .filter(open -> open.sourceId == input.getID() && open.state.active().fits(run))
              .findFirst()
              .orElse(null);
      if (viewer == null) {
        viewer = new Viewer(input, new ViewerState(run, range), repeater);
        viewer.build();
        OPEN.add(viewer);
      } else {
        viewer.state.add(run);
      }
      int index = viewer.state.activeIndex();
      LinkedWindows links = viewer.links;
      windows.result.ifPresent(image -> links.linkResult(index, image));
      windows.path.ifPresent(image -> links.linkPath(index, image));
      viewer.frame.setVisible(true);
      viewer.frame.setState(Frame.NORMAL);
      viewer.frame.toFront();
      // A button or a slider that had the focus would take the arrow keys for itself.
      viewer.frame.getRootPane().requestFocusInWindow();
    });
  }

  private void build() {
    JPanel plots = new JPanel(new GridLayout(1, 2, 4, 0));
    plots.add(path);
    plots.add(details);
    Rectangle screen = Widgets.screen();
    plots.setPreferredSize(
        new Dimension(0, Math.min(Widgets.scaled(0, PLOT_HEIGHT).height, screen.height / 4)));
    JPanel below = new JPanel(new BorderLayout());
    below.add(sliders, BorderLayout.NORTH);
    below.add(plots, BorderLayout.CENTER);
    frame.add(toolbar, BorderLayout.NORTH);
    frame.add(grid, BorderLayout.CENTER);
    frame.add(below, BorderLayout.SOUTH);
    Widgets.onKey(frame.getRootPane(), KeyEvent.VK_LEFT, () -> state.setStep(state.step() - 1));
    Widgets.onKey(frame.getRootPane(), KeyEvent.VK_RIGHT, () -> state.setStep(state.step() + 1));
    frame.setDefaultCloseOperation(WindowConstants.DISPOSE_ON_CLOSE);
    frame.addWindowListener(
        new WindowAdapter() {
          @Override
          public void windowClosed(WindowEvent event) {
            close();
          }
        });
    WindowManager.addWindow(frame);
    state.onChange(this::update);
    update();
  }

  private void close() {
    if (OPEN.remove(this)) {
      WindowManager.removeWindow(frame);
      sliders.stop();
      links.close();
      state.close();
    }
  }

  Toolbar.Tool tool() {
    return toolbar.tool();
  }

  private void update() {
    if (runsLaidOut != state.runs().size()) {
      layOut();
    }
    toolbar.update();
    panes.forEach(PaneView::update);
    sliders.update();
    details.update();
    path.repaint();
  }

  /** Makes the panes for the present runs. The window grows with them, within the screen. */
  private void layOut() {
    runsLaidOut = state.runs().size();
    panes.clear();
    grid.removeAll();
    int rows = Figure.rows(state);
    grid.setLayout(new GridLayout(rows, 0, 3, 3));
    for (int index = 0; index < state.panes().size(); index++) {
      panes.add(new PaneView(this, state, index));
      grid.add(panes.get(index));
    }
    int columns = panes.size() / rows;
    int side = Math.min(Widgets.scaled(PANE_SIDE, 0).width, Widgets.screen().width / columns);
    grid.setPreferredSize(
        new Dimension(columns * side, rows * (side + Widgets.scaled(0, 48).height)));
    sliders.update();
    Widgets.fit(frame);
    // ImageJ's toolbar and the images are at the top of the screen, and should stay in sight.
    Rectangle screen = Widgets.screen();
    frame.setLocation(frame.getX(), screen.y + screen.height - frame.getHeight());
  }

  private void newRun() {
    ImagePlus input = WindowManager.getImage(sourceId);
    if (input != null && input.getWindow() != null) {
      WindowManager.setCurrentWindow(input.getWindow());
    }
    IJ.doCommand("MRI Reconstruct...");
  }

  void open(Pane pane, PanePicture picture) {
    guarded(() -> {
      Stack stack = state.stack(pane);
      CaptionedImage image = Windows.load(Format.stem(source) + " " + picture.title, stack);
      image = Windows.madeFrom(source, pane.layer == Layer.KSPACE ? new LogImage(image) : image);
      Windows.show(
          image, stack.size > 1 ? state.position() + 1 : 1, state.runs().get(pane.run).settings);
      Windows.setRange(image, picture.range);
    });
  }

  void compute(Pane pane) {
    Values values = state.runs().get(pane.run).values;
    repeater.repeat(
        values.with(pane.layer.option().orElseThrow(IllegalStateException::new), "true"),
        repeated ->
            Widgets.onEventThread(() -> {
              if (OPEN.contains(this) && repeated.fits(state.active())) {
                state.replace(pane.run, repeated);
              } else {
                repeated.close();
              }
            }));
  }

  private void openTable() {
    Windows.show(
        Format.stem(source) + " " + state.active().method + " path table", state.active().path);
  }

  private void saveFigure() {
    JFileChooser chooser = new JFileChooser(OpenDialog.getDefaultDirectory());
    chooser.setSelectedFile(new File(Format.stem(source) + " figure.png"));
    if (chooser.showSaveDialog(frame) != JFileChooser.APPROVE_OPTION) {
      return;
    }
    Path chosen = chooser.getSelectedFile().toPath();
    Path file = FileNames.hasExtension(chosen, "png") ? chosen : Paths.get(chosen + ".png");
    if (!Files.exists(file)
        || Widgets.confirm(file.getFileName() + " exists.", "Replace it", "Keep it")) {
      guarded(() -> Outputs.replace(file, PngWriter.content(Figure.of(state))));
    }
  }

  private static void guarded(Runnable action) {
    try {
      action.run();
    } catch (BadInputException e) {
      IJ.error("Homotopy MRI", Text.of(e).in(Wording.MACRO_KEYS));
    }
  }
}
