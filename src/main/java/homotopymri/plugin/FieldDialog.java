package homotopymri.plugin;

import homotopymri.text.Resource;
import ij.gui.GenericDialog;
import java.awt.Checkbox;
import java.awt.Choice;
import java.awt.Component;
import java.awt.Font;
import java.awt.GridBagConstraints;
import java.awt.GridBagLayout;
import java.awt.TextField;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Fields in an ImageJ dialog. It reads the widgets itself, which keeps the recorder out of it. */
final class FieldDialog {
  private static final int NUMBER_COLUMNS = 10;
  private static final int PATH_COLUMNS = 28;

  final GenericDialog window;
  private final Map<Field, Supplier<String>> widgets = new LinkedHashMap<>();
  private final Map<Field, TextField> textFields = new LinkedHashMap<>();

  /** {@code help} names a page among the resources. */
  FieldDialog(String title, String help) {
    window = new GenericDialog(title);
    window.addHelp(
        "<html><body width=520>" + Resource.text(FieldDialog.class, help) + "</body></html>");
  }

  void addHeading(String heading) {
    window.setInsets(8, 0, 0);
    window.addMessage(heading, new Font(Font.SANS_SERIF, Font.BOLD, 12));
  }

  /** Flags come last, in two columns; with {@code paired}, so do short fields. */
  void add(List<Field> fields, boolean paired) {
    boolean rowIsOpen = false;
    List<Field> flags = new ArrayList<>();
    for (Field field : fields) {
      boolean narrow = paired && (field.kind == Field.Kind.TEXT || field.kind == Field.Kind.CHOICE);
      if (field.kind == Field.Kind.FLAG) {
        flags.add(field);
        continue;
      }
      if (narrow && rowIsOpen) {
        window.addToSameRow();
      }
      rowIsOpen = narrow && !rowIsOpen;
      addValue(field);
      if (rowIsOpen) {
        leaveRoom();
      }
    }
    if (!flags.isEmpty()) {
      addFlags(flags);
    }
  }

  /** ImageJ gives a text field the rest of its row, which would push the next one out of sight. */
  private void leaveRoom() {
    GridBagLayout layout = (GridBagLayout) window.getLayout();
    Component last = window.getComponent(window.getComponentCount() - 1);
    GridBagConstraints place = layout.getConstraints(last);
    place.gridwidth = 1;
    layout.setConstraints(last, place);
  }

  private void addValue(Field field) {
    if (field.kind == Field.Kind.CHOICE) {
      window.addChoice(field.option.label, field.choices.toArray(new String[0]), field.value);
      widgets.put(field, ((Choice) window.getChoices().lastElement())::getSelectedItem);
      return;
    }
    if (field.kind == Field.Kind.FILE) {
      window.addFileField(field.option.label, field.value, PATH_COLUMNS);
    } else if (field.kind == Field.Kind.FOLDER) {
      window.addDirectoryField(field.option.label, field.value, PATH_COLUMNS);
    } else {
      window.addStringField(
          field.option.label,
          field.value,
          field.usual.length() > NUMBER_COLUMNS / 2 ? PATH_COLUMNS : NUMBER_COLUMNS);
    }
    TextField widget = (TextField) window.getStringFields().lastElement();
    textFields.put(field, widget);
    widgets.put(field, widget::getText);
  }

  private void addFlags(List<Field> flags) {
    boolean[] states = new boolean[flags.size()];
    IntStream.range(0, states.length).forEach(i -> states[i] = flags.get(i).isSet());
    window.setInsets(4, 20, 0);
    window.addCheckboxGroup(
        (flags.size() + 1) / 2,
        2,
        flags.stream().map(flag -> flag.option.label).toArray(String[]::new),
        states);
    int start = window.getCheckboxes().size() - flags.size();
    for (int i = 0; i < flags.size(); i++) {
      Checkbox box = (Checkbox) window.getCheckboxes().get(start + i);
      widgets.put(flags.get(i), () -> box.getState() ? "true" : "");
    }
  }

  void setText(Field field, String text) {
    Objects.requireNonNull(textFields.get(field)).setText(text);
  }

  /** Copies what the widgets show to their fields. */
  void read() {
    widgets.forEach((field, widget) -> field.value = widget.get());
  }

  /** Returns false if the user cancels. */
  boolean show() {
    window.showDialog();
    read();
    return !window.wasCanceled();
  }
}
