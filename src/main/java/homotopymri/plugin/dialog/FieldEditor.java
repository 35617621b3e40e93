package homotopymri.plugin.dialog;

import homotopymri.options.Option;
import homotopymri.plugin.window.Widgets;
import homotopymri.text.Html;
import ij.io.OpenDialog;
import java.awt.BorderLayout;
import java.awt.Component;
import java.awt.EventQueue;
import java.awt.GridLayout;
import java.awt.datatransfer.DataFlavor;
import java.awt.datatransfer.UnsupportedFlavorException;
import java.awt.dnd.DnDConstants;
import java.awt.dnd.DropTarget;
import java.awt.dnd.DropTargetAdapter;
import java.awt.dnd.DropTargetDropEvent;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javax.swing.BorderFactory;
import javax.swing.DefaultListCellRenderer;
import javax.swing.JCheckBox;
import javax.swing.JComboBox;
import javax.swing.JComponent;
import javax.swing.JFileChooser;
import javax.swing.JLabel;
import javax.swing.JList;
import javax.swing.JPanel;
import javax.swing.JTextField;
import javax.swing.event.DocumentEvent;
import javax.swing.event.DocumentListener;

/** The widget of one {@link Field}. It writes each change to the field at once. */
final class FieldEditor {
  private static final int WIDTH = 130;
  private static final int SHORT_WIDTH = 75;
  private static final int LONG_WIDTH = 280;

  final Field field;
  final JComponent widget;

  private final Runnable changed;
  private final List<Runnable> writers = new ArrayList<>();
  private boolean writing;

  /** {@code changed} runs after the user has changed the value. */
  FieldEditor(Field field, Runnable changed) {
    this.field = field;
    this.changed = changed;
    if (field.isCheckbox()) {
      widget = checkbox();
    } else if (field.isDropDown()) {
      widget = list();
    } else {
      widget = field.isChoiceOfMany() ? checkboxes() : text();
    }
    widget.setName(field.key);
    widget.setToolTipText(Widgets.wrapped(field.help(), 320));
    write();
  }

  /** Makes the widget show the field's value. */
  void write() {
    writing = true;
    writers.forEach(Runnable::run);
    writing = false;
  }

  private void edited(Runnable read) {
    if (!writing) {
      read.run();
      // A text field may not be written while it reports a change.
      EventQueue.invokeLater(changed);
    }
  }

  private JComponent checkbox() {
    JCheckBox box = new JCheckBox(field.option.label);
    box.addActionListener(event -> edited(() -> field.tick(box.isSelected())));
    writers.add(() -> box.setSelected(field.isTicked()));
    return box;
  }

  @SuppressWarnings("serial")
  private JComponent list() {
    List<String> choices = ChoiceGuide.ordered(field);
    JComboBox<String> list = new JComboBox<>(choices.toArray(new String[0]));
    list.setRenderer(
        new DefaultListCellRenderer() {
          @Override
          public Component getListCellRendererComponent(
              JList<?> all, Object choice, int index, boolean selected, boolean focused) {
            return super.getListCellRendererComponent(
                all, item(choices, String.valueOf(choice), index), index, selected, focused);
          }
        });
    list.setMaximumRowCount(choices.size());
    list.setPreferredSize(Widgets.scaled(field.isWide() ? LONG_WIDTH + 40 : WIDTH, 24));
    list.addActionListener(
        event -> edited(() -> field.value = choices.get(list.getSelectedIndex())));
    writers.add(() -> list.setSelectedIndex(Math.max(0, choices.indexOf(field.value))));
    return list;
  }

  /** The HTML of a choice. The index is −1 for the one that the closed list shows. */
  private String item(List<String> choices, String choice, int index) {
    boolean heads = index >= 0 && ChoiceGuide.startsGroup(field, choices, index);
    String heading =
        heads ? "<b>" + Html.escape(ChoiceGuide.group(field, choice)) + "</b><br>" : "";
    String indent = index >= 0 && !ChoiceGuide.group(field, choice).isEmpty() ? "&nbsp;&nbsp;" : "";
    return "<html><nobr>" + heading + indent + explained(choice) + "</nobr>";
  }

  private String explained(String choice) {
    String explanation = ChoiceGuide.explanation(field, choice);
    String label =
        explanation.isEmpty() ? field.choiceLabel(choice) : choice.replace(Field.DRAW, "");
    return Html.escape(label)
        + (explanation.isEmpty() ? "" : Widgets.coloured(" – " + explanation, Widgets.dimText()));
  }

  private JComponent checkboxes() {
    JPanel panel = new JPanel(new GridLayout(0, 1));
    List<String> choices = ChoiceGuide.ordered(field);
    Map<String, JCheckBox> boxes = new LinkedHashMap<>();
    Supplier<String> ticked =
        () ->
            boxes.entrySet().stream()
                .filter(box -> box.getValue().isSelected())
                .map(Map.Entry::getKey)
                .collect(Collectors.joining(","));
    for (int i = 0; i < choices.size(); i++) {
      String choice = choices.get(i);
      if (ChoiceGuide.startsGroup(field, choices, i)) {
        panel.add(new JLabel("<html><b>" + Html.escape(ChoiceGuide.group(field, choice))));
      }
      JCheckBox box = new JCheckBox("<html><nobr>" + explained(choice));
      box.setName(field.key + " " + choice);
      box.setBorder(BorderFactory.createEmptyBorder(1, 6, 1, 0));
      box.addActionListener(event -> edited(() -> field.value = ticked.get()));
      writers.add(
          () -> box.setSelected(Arrays.asList(field.value.split("[,\\s]+", -1)).contains(choice)));
      boxes.put(choice, box);
      panel.add(box);
    }
    return panel;
  }

  private JComponent text() {
    JTextField text = new JTextField();
    text.setPreferredSize(Widgets.scaled(field.isWide() ? LONG_WIDTH : SHORT_WIDTH, 24));
    text.getDocument()
        .addDocumentListener(
            new DocumentListener() {
              @Override
              public void insertUpdate(DocumentEvent event) {
                edited(() -> field.value = text.getText());
              }

              @Override
              public void removeUpdate(DocumentEvent event) {
                insertUpdate(event);
              }

              @Override
              public void changedUpdate(DocumentEvent event) {}
            });
    writers.add(() -> {
      if (!text.getText().equals(field.value)) {
        text.setText(field.value);
      }
    });
    if (field.option.kind != Option.Kind.FILE && field.option.kind != Option.Kind.FOLDER) {
      return text;
    }
    new DropTarget(text, new FileDrop(text));
    JPanel panel = new JPanel(new BorderLayout(4, 0));
    panel.add(text, BorderLayout.CENTER);
    panel.add(Widgets.button("Browse...", "", () -> browse(text)), BorderLayout.EAST);
    return panel;
  }

  private static void browse(JTextField text) {
    JFileChooser chooser =
        new JFileChooser(
            text.getText().isEmpty() ? OpenDialog.getDefaultDirectory() : text.getText());
    // A scan may be a file, or a folder as from Bruker or in DICOM.
    chooser.setFileSelectionMode(JFileChooser.FILES_AND_DIRECTORIES);
    if (chooser.showDialog(text, "Choose") == JFileChooser.APPROVE_OPTION) {
      text.setText(chooser.getSelectedFile().getPath());
    }
  }

  /** Puts the path of a dropped file into a text field. */
  private static final class FileDrop extends DropTargetAdapter {
    private final JTextField text;

    FileDrop(JTextField text) {
      this.text = text;
    }

    @Override
    public void drop(DropTargetDropEvent event) {
      event.acceptDrop(DnDConstants.ACTION_COPY);
      try {
        List<?> files =
            (List<?>) event.getTransferable().getTransferData(DataFlavor.javaFileListFlavor);
        files.stream().findFirst().ifPresent(file -> text.setText(file.toString()));
        event.dropComplete(true);
      } catch (UnsupportedFlavorException | IOException notAFile) {
        event.dropComplete(false);
      }
    }
  }
}
