package homotopymri.plugin.dialog;

import homotopymri.io.Datasets;
import homotopymri.io.Listing;
import homotopymri.io.Location;
import homotopymri.plugin.window.Widgets;
import ij.IJ;
import java.awt.GridLayout;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.CancellationException;
import javax.swing.JComboBox;
import javax.swing.JLabel;
import javax.swing.JPanel;

/** The dialog that asks which of a file's arrays to open. */
public final class VariableDialog {
  public static final String HELP_PAGE = "imagej.md#mri-open-data";

  private VariableDialog() {}

  /** Returns the name of the chosen array, or "" without asking if there is no choice. */
  public static String ask(String file) {
    Location location = new Location(file);
    List<Listing> arrays = location.variable.isEmpty() ? Datasets.list(file) : new ArrayList<>();
    if (arrays.size() < 2) {
      return "";
    }
    arrays.sort(
        Comparator.comparing(Listing::hasPlanes).thenComparing(Listing::isComplex).reversed());
    int[] chosen = {-1};
    Widgets.onEventThread(() -> {
      JComboBox<String> list = Widgets.list();
      arrays.forEach(array -> list.addItem(array.toString()));
      JPanel content = new JPanel(new GridLayout(2, 1));
      content.add(
          new JLabel(
              Widgets.wrapped(
                  location.file.getFileName() + " holds " + arrays.size() + " arrays. Choose one.",
                  380)));
      content.add(list);
      boolean accepted =
          new DialogFrame(IJ.getInstance(), "MRI Open Data: arrays", HELP_PAGE, () -> true)
              .show(content);
      chosen[0] = accepted ? list.getSelectedIndex() : -1;
    });
    if (chosen[0] < 0) {
      throw new CancellationException();
    }
    return arrays.get(chosen[0]).name;
  }
}
