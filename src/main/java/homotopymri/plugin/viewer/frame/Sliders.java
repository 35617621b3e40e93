package homotopymri.plugin.viewer.frame;

import homotopymri.plugin.viewer.ViewedRun;
import homotopymri.plugin.viewer.ViewerState;
import homotopymri.plugin.window.Widgets;
import java.awt.Dimension;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.function.IntConsumer;
import javax.swing.JButton;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JSlider;
import javax.swing.Timer;

/** The sliders for λ, the slice and the frame, and the button that plays the path. */
@SuppressWarnings("serial")
final class Sliders extends JPanel {
  /** The time that playing a whole path takes. */
  private static final int PLAY_MILLISECONDS = 5000;

  private static final int SLOWEST_STEP_MILLISECONDS = 300;

  private final ViewerState state;
  private final JSlider step;
  private final JSlider slice;
  private final JSlider frame;
  private final JLabel sliceLabel = new JLabel();
  private final JLabel frameLabel = new JLabel();
  private final JLabel stepLabel = new JLabel();
  private final JButton play;
  private final Timer player;
  private boolean updating;

  Sliders(ViewerState state) {
    super(new GridBagLayout());
    this.state = state;
    step = slider("lambda", state::setStep);
    slice = slider("slice", number -> state.setSlice(number - 1));
    frame = slider("frame", number -> state.setFrame(number - 1));
    player = new Timer(0, event -> advance());
    play = Widgets.button("Play", "Watch the image grow as λ falls", this::togglePlaying);
    play.setPreferredSize(
        new Dimension(2 * play.getPreferredSize().height + 16, play.getPreferredSize().height));
    stepLabel.setPreferredSize(Widgets.scaled(440, 20));
    stepLabel.setMinimumSize(Widgets.scaled(200, 20));
    sliceLabel.setPreferredSize(Widgets.scaled(120, 20));
    frameLabel.setPreferredSize(Widgets.scaled(120, 20));
    JPanel stack = new JPanel(new GridBagLayout());
    addRow(stack, 0, sliceLabel, slice, frameLabel, frame);
    JPanel path = new JPanel(new GridBagLayout());
    JButton back =
        Widgets.button(
            "Result",
            "Go to the step that is the result",
            () -> state.setStep(state.active().chosenStep));
    addRow(path, 0, new JLabel("λ"), step, play, back, stepLabel);
    addRow(this, 0, stack);
    addRow(this, 1, path);
  }

  /** Sliders and panels share the width that labels and buttons leave. */
  private static void addRow(JPanel panel, int row, JComponent... parts) {
    for (JComponent part : parts) {
      GridBagConstraints place = new GridBagConstraints();
      place.gridy = row;
      place.fill = GridBagConstraints.HORIZONTAL;
      place.weightx = part instanceof JSlider || part instanceof JPanel ? 1 : 0;
      place.insets = new Insets(1, 3, 1, 3);
      panel.add(part, place);
    }
  }

  private JSlider slider(String name, IntConsumer moved) {
    JSlider slider = new JSlider(1, 1, 1);
    slider.setName(name);
    slider.addChangeListener(event -> {
      if (!updating) {
        moved.accept(slider.getValue());
      }
    });
    slider.addMouseWheelListener(
        event -> slider.setValue(slider.getValue() + event.getWheelRotation()));
    return slider;
  }

  void update() {
    ViewedRun run = state.active();
    updating = true;
    step.setMaximum(run.steps());
    step.setValue(state.step());
    step.setEnabled(run.steps() > 1);
    play.setEnabled(run.steps() > 1);
    stepLabel.setText(state.describeStep());
    show(slice, sliceLabel, "Slice ", run.sliceAt(state.position()), run.slices());
    show(frame, frameLabel, "Frame ", run.frameAt(state.position()), run.frames());
    updating = false;
  }

  private static void show(JSlider slider, JLabel label, String noun, int index, int count) {
    slider.setMaximum(count);
    slider.setValue(index + 1);
    label.setText(noun + (index + 1) + " of " + count);
    slider.setVisible(count > 1);
    label.setVisible(count > 1);
  }

  private void togglePlaying() {
    if (player.isRunning()) {
      stop();
      return;
    }
    if (state.step() >= state.active().chosenStep) {
      state.setStep(1);
    }
    player.setDelay(
        Math.min(SLOWEST_STEP_MILLISECONDS, PLAY_MILLISECONDS / state.active().steps()));
    player.setInitialDelay(SLOWEST_STEP_MILLISECONDS);
    player.start();
    play.setText("Stop");
  }

  private void advance() {
    if (state.step() < state.active().chosenStep) {
      state.setStep(state.step() + 1);
    } else {
      stop();
    }
  }

  void stop() {
    player.stop();
    play.setText("Play");
  }
}
