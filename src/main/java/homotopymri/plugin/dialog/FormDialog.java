package homotopymri.plugin.dialog;

import homotopymri.BadInputException;
import homotopymri.message.Text;
import homotopymri.plugin.window.Widgets;
import ij.IJ;
import java.awt.BorderLayout;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import javax.swing.BorderFactory;
import javax.swing.Box;
import javax.swing.JLabel;
import javax.swing.JPanel;
import javax.swing.JTabbedPane;
import org.jspecify.annotations.Nullable;

/**
 * The dialog of a {@link Form}: the main fields, a button for the others, and perhaps a live
 * preview.
 */
final class FormDialog {
  private static final int TEXT_WIDTH = 520;

  private final Form form;
  private final DialogFrame frame;
  private final FieldGrid grid;
  private final List<FieldEditor> lists = new ArrayList<>();
  private final JLabel summary = new JLabel();
  private final JLabel error = new JLabel();
  private final @Nullable PreviewPane preview;
  private String dataKey;

  private FormDialog(Form form) {
    this.form = form;
    dataKey = form.dataKey();
    preview = form.previewMaker == null ? null : new PreviewPane(form.previewMaker, form.wording());
    frame = new DialogFrame(IJ.getInstance(), form.title, form.helpPage, this::isValid);
    List<Field> plain = new ArrayList<>(form.mainFields);
    plain.removeIf(Field::isChoiceOfMany);
    grid = new FieldGrid(plain, false, this::changed);
  }

  /**
   * Returns false if the user cancels. {@code refusal} says why the last values failed, if they
   * did.
   */
  static boolean show(Form form, String refusal) {
    boolean[] accepted = {false};
    List<PreviewPane> previews = new ArrayList<>();
    try {
      Widgets.onEventThread(() -> {
        FormDialog dialog = new FormDialog(form);
        Optional.ofNullable(dialog.preview).ifPresent(previews::add);
        JPanel content = dialog.content();
        dialog.refresh();
        dialog.showError(refusal);
        accepted[0] = dialog.frame.show(content);
      });
    } finally {
      previews.forEach(PreviewPane::stop);
    }
    return accepted[0];
  }

  /** The fields are at the left. Lists of checkboxes, or else the preview, are beside them. */
  private JPanel content() {
    JPanel content = new JPanel(new GridBagLayout());
    GridBagConstraints top = new GridBagConstraints();
    top.anchor = GridBagConstraints.NORTH;
    content.add(grid, top);
    Box side = Widgets.screenWidth() < 1320 ? Box.createVerticalBox() : Box.createHorizontalBox();
    for (Field field : form.mainFields) {
      if (field.isChoiceOfMany()) {
        FieldEditor editor = new FieldEditor(field, this::changed);
        lists.add(editor);
        JPanel framed = DialogFrame.atTop(editor.widget);
        framed.setBorder(BorderFactory.createTitledBorder(field.option.label));
        side.add(framed);
      }
    }
    content.add(preview == null ? side : preview, top);
    error.setForeground(Widgets.alertText());
    error.setName("error");
    summary.setName("summary");
    frame.footer.add(summary, BorderLayout.NORTH);
    frame.footer.add(error, BorderLayout.SOUTH);
    if (!form.sections.isEmpty()) {
      frame.ownButtons.add(Widgets.button("More options...", "", this::showMore));
      frame.ownButtons.add(
          Widgets.button(
              "Defaults",
              "Reset all fields but those that name the data",
              () -> {
                form.reset();
                changed();
              }));
    }
    return content;
  }

  private void changed() {
    if (!form.dataKey().equals(dataKey)) {
      form.prefill();
      dataKey = form.dataKey();
    }
    error.setText("");
    refresh();
  }

  private void refresh() {
    grid.update();
    lists.forEach(FieldEditor::write);
    summary.setText(Widgets.wrapped(form.summary(), TEXT_WIDTH));
    if (preview != null) {
      preview.request(form);
    }
    resize();
  }

  private void resize() {
    if (frame.window.isVisible()) {
      Widgets.fit(frame.window);
    }
  }

  private boolean isValid() {
    try {
      form.values();
      return true;
    } catch (BadInputException e) {
      showError(Text.of(e).in(Wordings.ofDialog(form)));
      return false;
    }
  }

  private void showError(String message) {
    error.setText(Widgets.wrapped(message, TEXT_WIDTH));
    resize();
  }

  /** Shows the other fields, with a tab for each group that has any which apply. */
  private void showMore() {
    Map<String, String> before = form.texts();
    JTabbedPane tabs = new JTabbedPane(JTabbedPane.LEFT);
    List<FieldGrid> more = new ArrayList<>();
    DialogFrame dialog =
        new DialogFrame(frame.window, form.title + ": more options", form.helpPage, () -> true);
    Runnable update =
        () -> {
          for (int tab = 0; tab < more.size(); tab++) {
            more.get(tab).update();
            tabs.setEnabledAt(tab, more.get(tab).isUsed());
          }
          if (dialog.window.isVisible()) {
            Widgets.fit(dialog.window);
          }
        };
    form.sections.forEach((heading, section) -> {
      more.add(new FieldGrid(section, true, update));
      tabs.addTab(heading, DialogFrame.atTop(more.get(more.size() - 1)));
    });
    update.run();
    IntStream.range(0, more.size())
        .filter(tabs::isEnabledAt)
        .findFirst()
        .ifPresent(tabs::setSelectedIndex);
    if (!dialog.show(tabs)) {
      form.restore(before);
    }
    changed();
  }
}
