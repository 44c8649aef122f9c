package org.virotrace.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.virotrace.api.run.Notice;
import org.virotrace.charts.Export;
import org.virotrace.charts.Figure;
import org.virotrace.results.RunNotices;
import org.virotrace.results.RunText;
import org.virotrace.results.tables.ResultTable;
import org.virotrace.results.tables.TableCell;

/** Builds part of a page. Every method but {@link #raw} escapes the text that it is given. */
final class Html {
  private final StringBuilder page = new StringBuilder();

  static String escape(String text) {
    return RunText.printable(text)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;");
  }

  /** Markup that holds no text of a user's. */
  Html raw(String markup) {
    page.append(markup);
    return this;
  }

  Html text(String text) {
    return raw(escape(text));
  }

  Html element(String tag, String text) {
    return raw("<" + tag + ">").text(text).raw("</" + tag + ">\n");
  }

  Html heading(String id, String text) {
    return raw("<h2 id=\"" + id + "\">").text(text).raw("</h2>\n");
  }

  Html note(String text) {
    return raw("<p class=\"note\">").text(text).raw("</p>\n");
  }

  /** Nothing if there are no items. */
  Html list(String style, List<String> items) {
    if (items.isEmpty()) {
      return this;
    }
    raw("<ul class=\"" + style + "\">\n");
    items.forEach(item -> element("li", item));
    return raw("</ul>\n");
  }

  /** A list for each severity, the gravest first. */
  Html notices(List<Notice> notices) {
    list("alert", sentences(notices, Notice.Severity.SERIOUS));
    list("warnings", sentences(notices, Notice.Severity.WARNING));
    return list("note", sentences(notices, Notice.Severity.NOTE));
  }

  private static List<String> sentences(List<Notice> notices, Notice.Severity severity) {
    return notices.stream()
        .filter(one -> one.severity() == severity)
        .map(RunNotices::sentence)
        .toList();
  }

  Html lines(String text) {
    return raw(
        "<pre>" + text.lines().map(Html::escape).collect(Collectors.joining("\n")) + "</pre>\n");
  }

  /** Opens a part that the reader can unfold; {@link #endDetails()} closes it. */
  Html details(String summary) {
    return raw("<details>").element("summary", summary);
  }

  Html endDetails() {
    return raw("</details>\n");
  }

  /** Without its title, since a heading stands above it. */
  Html figure(Figure figure, String id, String description) {
    return drawing(Export.svgElement(new Figure("", figure.rows()), id), description);
  }

  Html drawing(String svg, String description) {
    raw("<figure role=\"img\" aria-label=\"").text(description).raw("\">");
    return raw(svg).raw("</figure>\n");
  }

  /** A heading, the table and a note on it; nothing if the table has no rows. */
  Html titledTable(String title, ResultTable table, String note) {
    if (!table.rows().isEmpty()) {
      element("h3", title).table(table, false);
      String caption = table.withKey(note);
      if (!caption.isEmpty()) {
        note(caption);
      }
    }
    return this;
  }

  Html table(ResultTable table, boolean sortable) {
    List<String> styles = new ArrayList<>();
    raw("<div class=\"scroll\"><table" + (sortable ? " class=\"sortable\"" : "") + "><thead><tr>");
    for (String column : table.columns()) {
      String style = table.isNumeric(styles.size()) ? " class=\"number\"" : "";
      styles.add(style);
      raw("<th" + style + ">").text(column).raw("</th>");
    }
    raw("</tr></thead><tbody>\n");
    int status = table.columns().indexOf("Status");
    for (List<TableCell> row : table.rows()) {
      raw("<tr>");
      for (int i = 0; i < row.size(); i++) {
        TableCell cell = row.get(i);
        boolean flagged = i == status && !"converged".equals(cell.shown());
        String style = cell.marked() ? " class=\"number marked\"" : styles.get(i);
        raw("<td" + (flagged ? " class=\"flag\"" : style));
        raw(sortable && cell.number().isPresent() ? " data-value=\"" + cell.text() + "\">" : ">");
        text(cell.shown()).raw("</td>");
      }
      raw("</tr>\n");
    }
    return raw("</tbody></table></div>\n");
  }

  @Override
  public String toString() {
    return page.toString();
  }
}
