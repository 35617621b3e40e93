package homotopymri.plugin.viewer.frame;

import homotopymri.plugin.viewer.ViewedRun;
import homotopymri.plugin.viewer.ViewerState;
import homotopymri.plugin.window.TextLines;
import homotopymri.plugin.window.Widgets;
import homotopymri.text.Html;
import homotopymri.text.Lists;
import java.awt.Color;
import java.util.StringJoiner;
import javax.swing.JEditorPane;
import javax.swing.JScrollPane;
import javax.swing.JTabbedPane;

/**
 * The tabs beside the path's plot: the notes of the runs, the line's profile, and each frame's
 * PSNR.
 */
@SuppressWarnings("serial")
final class Details extends JTabbedPane {
  private final ViewerState state;
  private final JEditorPane notes = Widgets.page();
  private final PlotView line;

  private String shownNotes = "";
  private boolean hadLine;

  Details(ViewerState state) {
    this.state = state;
    line = PlotView.ofLine(state);

    addTab("Notes", new JScrollPane(notes));
    addTab("Line", line);
    if (state.active().positions() > 1) {
      addTab("PSNR along the stack", PlotView.ofStack(state));
    }
  }

  void update() {
    String page = page();
    if (!page.equals(shownNotes)) {
      shownNotes = page;
      notes.setText(page);
      notes.setCaretPosition(0);
      int warnings = state.active().warnings.size();
      setTitleAt(0, warnings == 0 ? "Notes" : "Notes, with " + Lists.count(warnings, "warning"));
      setForegroundAt(0, warnings == 0 ? getForeground() : Widgets.alertText());
      if (warnings > 0) {
        setSelectedIndex(0);
      }
    }
    boolean hasLine = PlotView.line(state).isPresent();
    if (hasLine && !hadLine) {
      setSelectedComponent(line);
    } else if (!hasLine && hadLine) {
      setSelectedIndex(0);
    }
    hadLine = hasLine;
    repaint();
  }

  /** The active run's warnings come first, then the scores of all runs, and then its notes. */
  private String page() {
    StringJoiner page = new StringJoiner("</div><div>", "<html><body><div>", "</div>");
    state
        .active()
        .warnings
        .forEach(warning -> page.add(Widgets.coloured("Warning: " + warning, TextLines.ALERT)));
    for (int index = 0; index < state.runs().size(); index++) {
      ViewedRun run = state.runs().get(index);
      String count =
          run.warnings.isEmpty() ? "" : " (" + Lists.count(run.warnings.size(), "warning") + ")";
      page.add(
          "<b>"
              + Html.escape(state.describeRun(index))
              + ".</b> "
              + Html.escape(run.summary.substring(run.method.length() + 2))
              + Widgets.coloured(count, TextLines.ALERT));
    }
    state.active().notes.forEach(note -> page.add(Widgets.coloured(note, Color.DARK_GRAY)));
    return page.toString();
  }
}
