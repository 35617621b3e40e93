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
import homotopymri.plugin.viewer.Viewport;
import homotopymri.plugin.window.CaptionedImage;
import homotopymri.plugin.window.LogImage;
import homotopymri.plugin.window.Manual;
import homotopymri.plugin.window.RunWindows;
import homotopymri.plugin.window.TextLines;
import homotopymri.plugin.window.Widgets;
import homotopymri.plugin.window.Windows;
import ij.IJ;
import ij.ImagePlus;
import ij.WindowManager;
import ij.io.OpenDialog;
import java.awt.BorderLayout;
import java.awt.Dimension;
import java.awt.FlowLayout;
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
import javax.swing.Box;
import javax.swing.ButtonGroup;
import javax.swing.JComboBox;
import javax.swing.JFileChooser;
import javax.swing.JFrame;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;
import javax.swing.WindowConstants;

/** The viewer's window. There is one for each image that was reconstructed. */
public final class Viewer {
  /** The open viewers. Only the event thread uses the list. */
  private static final List<Viewer> OPEN = new ArrayList<>();

  private static final int PANE_SIDE = 330;
  private static final int PLOT_HEIGHT = 190;

  /** The steps of the brightness slider that double the brightness. */
  private static final int STEPS_PER_DOUBLING = 10;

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
  private final JComboBox<String> runs = Widgets.list();
  private final Sliders sliders;
  private final Details details;
  private final PlotView path;
  private PaneView.Tool tool = PaneView.Tool.MOVE;
  private boolean updating;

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
    });
  }

  private void build() {
    JPanel plots = new JPanel(new GridLayout(1, 2, 4, 0));
    plots.add(path);
    plots.add(details);
    Rectangle screen = Widgets.screen();
    plots.setPreferredSize(
        new Dimension(0, Math.min(TextLines.scaled(0, PLOT_HEIGHT).height, screen.height / 4)));
    JPanel below = new JPanel(new BorderLayout());
    below.add(sliders, BorderLayout.NORTH);
    below.add(plots, BorderLayout.CENTER);
    frame.add(toolbar(), BorderLayout.NORTH);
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

  private JPanel toolbar() {
    JPanel tools = new JPanel(new FlowLayout(FlowLayout.LEFT, 2, 2));
    ButtonGroup group = new ButtonGroup();
    addTool(
        tools,
        group,
        PaneView.Tool.MOVE,
        "Move",
        "Drag to move the images. The mouse wheel zooms.");
    addTool(
        tools,
        group,
        PaneView.Tool.RECTANGLE,
        "Box",
        "Drag a box to score inside it. A click removes it.");
    addTool(
        tools,
        group,
        PaneView.Tool.OVAL,
        "Oval",
        "Drag an oval to score inside it. A click removes it.");
    addTool(
        tools,
        group,
        PaneView.Tool.LINE,
        "Line",
        "Drag a line to see its profile, or its x-t picture.");
    tools.add(Box.createHorizontalStrut(6));
    tools.add(Widgets.button("+", "Zoom in", () -> zoom(viewport -> viewport.zoom(2))));
    tools.add(Widgets.button("−", "Zoom out", () -> zoom(viewport -> viewport.zoom(0.5))));
    tools.add(Widgets.button("Fit", "Show the whole image", () -> zoom(Viewport::fit)));
    JSlider brightness = new JSlider(-2 * STEPS_PER_DOUBLING, 4 * STEPS_PER_DOUBLING, 0);
    brightness.setName("brightness");
    brightness.setPreferredSize(TextLines.scaled(80, 22));
    brightness.addChangeListener(
        event -> state.setGain(Math.pow(2, (double) brightness.getValue() / STEPS_PER_DOUBLING)));
    tools.add(new JLabel(" Brightness"));
    tools.add(brightness);
    runs.setName("run");
    runs.setToolTipText("The run whose path and notes are shown");
    runs.addActionListener(event -> {
      if (!updating) {
        state.activate(runs.getSelectedIndex());
      }
    });
    JPanel actions = new JPanel(new FlowLayout(FlowLayout.RIGHT, 2, 2));
    actions.add(
        Widgets.button(
            "Path table",
            "Open λ, the residual and PSNR of each step as a table",
            this::openTable));
    actions.add(
        Widgets.button("Save figure...", "Save the whole view as a PNG file", this::saveFigure));
    actions.add(Widgets.button("Help", "", () -> Manual.open("imagej.md#the-viewer", frame)));
    JPanel bar = new JPanel(new BorderLayout());
    bar.add(tools, BorderLayout.WEST);
    bar.add(runs, BorderLayout.CENTER);
    bar.add(actions, BorderLayout.EAST);
    return bar;
  }

  private void addTool(
      JPanel bar, ButtonGroup group, PaneView.Tool kind, String label, String tip) {
    JToggleButton button = Widgets.small(new JToggleButton(label, kind == tool), tip);
    button.addActionListener(event -> tool = kind);
    group.add(button);
    bar.add(button);
  }

  PaneView.Tool tool() {
    return tool;
  }

  private void zoom(Consumer<Viewport> change) {
    change.accept(state.viewport);
    grid.repaint();
  }

  private void update() {
    updating = true;
    if (runs.getItemCount() != state.runs().size()) {
      layOut();
    }
    runs.setSelectedIndex(state.activeIndex());
    updating = false;
    panes.forEach(PaneView::update);
    sliders.update();
    details.update();
    path.repaint();
  }

  /** Makes the panes for the present runs. The window grows with them, within the screen. */
  private void layOut() {
    runs.removeAllItems();
    for (int run = 0; run < state.runs().size(); run++) {
      runs.addItem("Run " + (run + 1) + ": " + state.runs().get(run).settings);
    }
    panes.clear();
    grid.removeAll();
    int rows = Figure.rows(state);
    grid.setLayout(new GridLayout(rows, 0, 3, 3));
    for (int index = 0; index < state.panes().size(); index++) {
      panes.add(new PaneView(this, state, index));
      grid.add(panes.get(index));
    }
    int columns = panes.size() / rows;
    int side = Math.min(TextLines.scaled(PANE_SIDE, 0).width, Widgets.screen().width / columns);
    grid.setPreferredSize(
        new Dimension(columns * side, rows * (side + TextLines.scaled(0, 48).height)));
    sliders.update();
    Widgets.fit(frame);
  }

  void open(Pane pane, PanePicture picture) {
    guarded(() -> {
      Stack stack = state.stack(pane);
      CaptionedImage image = Windows.load(Format.stem(source) + " " + picture.title, stack);
      image = Windows.madeFrom(source, pane.layer == Layer.KSPACE ? new LogImage(image) : image);
      Windows.show(
          image, stack.size > 1 ? state.position() + 1 : 1, state.runs().get(pane.run).settings);
      if (pane.layer != Layer.KSPACE) {
        Windows.setRange(image, picture.range);
      }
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
