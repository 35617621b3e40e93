package homotopymri.plugin.dialog;

import homotopymri.options.MaskOptions;
import homotopymri.plugin.window.Widgets;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.Insets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javax.swing.JComponent;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** A panel of fields with their labels. It shows only those that apply. */
@SuppressWarnings("serial")
final class FieldGrid extends JPanel {
  /** A hint is narrower on a small screen. */
  private final int hintWidth = Widgets.screenWidth() < 1200 ? 250 : 320;

  private final List<FieldEditor> editors = new ArrayList<>();
  private final Map<FieldEditor, JLabel> labels = new HashMap<>();
  private final Map<FieldEditor, JLabel> hints = new HashMap<>();

  /** Whether each field has a row of its own, with its help beside it. */
  private final boolean explained;

  FieldGrid(List<Field> fields, boolean explained, Runnable changed) {
    super(new GridBagLayout());
    this.explained = explained;
    for (Field field : fields) {
      FieldEditor editor = new FieldEditor(field, changed);
      editors.add(editor);
      labels.put(editor, new JLabel(field.isCheckbox() ? "" : field.option.label));
      hints.put(editor, new JLabel());
      parts(editor).forEach(this::add);
    }
    update();
  }

  private List<JComponent> parts(FieldEditor editor) {
    return Arrays.asList(labels.get(editor), editor.widget, hints.get(editor));
  }

  /** Shows the fields' values, and closes the gaps of those that do not apply. */
  void update() {
    int row = 0;
    int column = 0;
    for (FieldEditor editor : editors) {
      Field field = editor.field;
      editor.write();
      List<JComponent> parts = parts(editor);
      parts.forEach(part -> part.setVisible(field.applies.getAsBoolean()));
      if (!editor.widget.isVisible()) {
        continue;
      }
      String hint = explained ? field.help() : field.hint.get();
      ((JLabel) parts.get(2)).setText(Widgets.wrapped(hint, hintWidth));
      parts.get(2).setForeground(Widgets.dimText());
      boolean alone = explained || field.isWide();
      if (column > 0 && (alone || column > 2 || field.option == MaskOptions.WIDTH)) {
        row += 2;
        column = 0;
      }
      place(parts.get(0), column, row, 1, GridBagConstraints.EAST);
      place(editor.widget, column + 1, row, alone && !explained ? 3 : 1, GridBagConstraints.WEST);
      parts.get(2).setVisible(!hint.isEmpty());
      place(parts.get(2), explained ? 2 : 1, explained ? row : row + 1, 3, GridBagConstraints.WEST);
      column = alone || !hint.isEmpty() ? 4 : column + 2;
    }
    revalidate();
  }

  private void place(JComponent part, int column, int row, int columns, int anchor) {
    GridBagConstraints place = new GridBagConstraints();
    place.gridx = column;
    place.gridy = row;
    place.gridwidth = columns;
    place.anchor = anchor;
    place.insets = new Insets(2, 4, 2, 4);
    ((GridBagLayout) getLayout()).setConstraints(part, place);
  }

  /** Whether any field applies. */
  boolean isUsed() {
    return editors.stream().anyMatch(editor -> editor.widget.isVisible());
  }
}
