package homotopymri.study.report;

import homotopymri.chart.Chart;
import homotopymri.chart.Svg;
import homotopymri.text.Html;
import homotopymri.text.Resource;
import homotopymri.text.Table;
import java.util.Base64;
import java.util.List;

/**
 * A builder of a self-contained web page, which needs no other file, no script and no network. It
 * escapes all text, so a scan's name can never become markup.
 */
final class HtmlPage {
  private final StringBuilder html = new StringBuilder();

  HtmlPage(String title) {
    html.append("<!DOCTYPE html>\n<html lang=\"en\"><head><meta charset=\"utf-8\">")
        .append("<meta name=\"viewport\" content=\"width=device-width\">");
    element("title", title);
    html.append(
        "<style>" + Resource.text(HtmlPage.class, "report.css") + "</style></head><body>\n");
    element("h1", title);
  }

  void element(String tag, String text) {
    html.append('<' + tag + '>' + Html.escape(text) + "</" + tag + '>');
  }

  /** Adds a paragraph. {@code style} is a class in report.css. */
  void paragraph(String style, String text) {
    html.append("<p class=\"" + style + "\">" + Html.escape(text) + "</p>\n");
  }

  /** Adds paragraphs that are hidden until {@code title} is clicked. */
  void folded(String title, List<String> paragraphs) {
    html.append("<details>");
    element("summary", title);
    paragraphs.forEach(text -> element("p", text));
    html.append("</details>\n");
  }

  /**
   * Adds a table. If it is wider than the window, it gets a scroll bar of its own. Where a row ends
   * in empty cells, the cell before them is a sentence that takes their room.
   */
  void table(Table table) {
    html.append("<div class=\"wide\"><table>");
    row("th", table.columns, "");
    String sentence = "";
    for (List<Object> cells : table.rows) {
      sentence = row("td", cells, sentence);
    }
    html.append("</table></div>\n");
  }

  /** Returns the row's sentence, if it has one. That of the row {@code above} is not repeated. */
  private String row(String tag, List<?> cells, String above) {
    html.append("<tr>");
    int last = cells.size() - 1;
    while (last > 0 && cells.get(last).toString().isEmpty()) {
      last--;
    }
    int span = cells.size() - last;
    cells.subList(0, span > 1 ? last : cells.size()).forEach(cell -> element(tag, cell.toString()));
    String sentence = span > 1 ? cells.get(last).toString() : "";
    if (span > 1) {
      html.append("<td class=\"why\" colspan=\"" + span + "\">")
          .append(Html.escape(sentence.equals(above) ? "The same as above." : sentence) + "</td>");
    }
    html.append("</tr>\n");
    return sentence;
  }

  void charts(List<Chart> charts) {
    html.append("<div class=\"charts\">");
    charts.forEach(chart -> html.append(Svg.of(chart)));
    html.append("</div>\n");
  }

  void picture(byte[] png, String description) {
    html.append("<div class=\"wide\"><img alt=\"" + Html.escape(description))
        .append("\" src=\"data:image/png;base64,")
        .append(Base64.getEncoder().encodeToString(png))
        .append("\"></div>\n");
  }

  String html() {
    return html + "</body></html>\n";
  }
}
