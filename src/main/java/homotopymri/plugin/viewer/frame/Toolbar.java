package homotopymri.plugin.viewer.frame;

import homotopymri.plugin.viewer.ViewerState;
import homotopymri.plugin.viewer.Viewport;
import homotopymri.plugin.window.Widgets;
import java.awt.BorderLayout;
import java.awt.FlowLayout;
import java.util.function.Consumer;
import javax.swing.Box;
import javax.swing.ButtonGroup;
import javax.swing.JButton;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.JToggleButton;

/** The row above the panes: the mouse's tools, zoom and brightness, the runs, and some buttons. */
@SuppressWarnings("serial")
final class Toolbar extends JPanel {
  /** What dragging the mouse does. */
  enum Tool {
    MOVE("Move", "Drag to move the images. The mouse wheel zooms."),
    RECTANGLE("Box", "Drag a box to score inside it. A click removes it."),
    OVAL("Oval", "Drag an oval to score inside it. A click removes it."),
    LINE("Line", "Drag a line to see its profile, or its x-t picture.");

    final String label;
    final String tip;

    Tool(String label, String tip) {
      this.label = label;
      this.tip = tip;
    }
  }

  /** The steps of the brightness slider that double the brightness. */
  private static final int STEPS_PER_DOUBLING = 10;

  private final ViewerState state;
  private final JComboBox<String> runs = Widgets.list();
  private Tool tool = Tool.MOVE;
  private boolean updating;

  Toolbar(ViewerState state, JButton... actions) {
    super(new BorderLayout());
    this.state = state;
    runs.setName("run");
    runs.setToolTipText("The run whose path and notes are shown");
    runs.addActionListener(event -> {
      if (!updating) {
        state.activate(runs.getSelectedIndex());
      }
    });
    JPanel right = new JPanel(new FlowLayout(FlowLayout.RIGHT, 2, 2));
    for (JButton action : actions) {
      right.add(action);
    }
    add(viewControls(), BorderLayout.WEST);
    add(runs, BorderLayout.CENTER);
    add(right, BorderLayout.EAST);
  }

  private JPanel viewControls() {
    JPanel controls = new JPanel(new FlowLayout(FlowLayout.LEFT, 2, 2));
    ButtonGroup group = new ButtonGroup();
    for (Tool kind : Tool.values()) {
      JToggleButton button = Widgets.small(new JToggleButton(kind.label, kind == tool), kind.tip);
      button.addActionListener(event -> tool = kind);
      group.add(button);
      controls.add(button);
    }
    controls.add(Box.createHorizontalStrut(6));
    controls.add(Widgets.button("+", "Zoom in", () -> zoom(viewport -> viewport.zoom(2))));
    controls.add(Widgets.button("−", "Zoom out", () -> zoom(viewport -> viewport.zoom(0.5))));
    controls.add(Widgets.button("Fit", "Show the whole image", () -> zoom(Viewport::fit)));
    JSlider brightness = new JSlider(-2 * STEPS_PER_DOUBLING, 4 * STEPS_PER_DOUBLING, 0);
    brightness.setName("brightness");
    brightness.setRequestFocusEnabled(false);
    brightness.setPreferredSize(Widgets.scaled(80, 22));
    brightness.addChangeListener(
        event -> state.setGain(Math.pow(2, (double) brightness.getValue() / STEPS_PER_DOUBLING)));
    controls.add(new JLabel(" Brightness"));
    controls.add(brightness);
    return controls;
  }

  private void zoom(Consumer<Viewport> change) {
    change.accept(state.viewport);
    getParent().repaint();
  }

  Tool tool() {
    return tool;
  }

  void update() {
    updating = true;
    for (int run = runs.getItemCount(); run < state.runs().size(); run++) {
      runs.addItem(state.describeRun(run));
    }
    runs.setSelectedIndex(state.activeIndex());
    updating = false;
  }
}
