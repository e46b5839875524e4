package org.longhaul.experiments.internal.documents;

import java.util.List;
import java.util.stream.IntStream;

/** A report as one page that needs no other file and runs no script. */
final class HtmlFormat {
  private static final String HEAD =
      """
  <!DOCTYPE html>
  <html lang="en"><head><meta charset="utf-8">
  <meta name="viewport" content="width=device-width, initial-scale=1">
  <style>
  body { max-width: 1120px; margin: 0 auto; padding: 20px 24px 48px; color: #1c2530;
    background: #fff; font: 14px/1.4 system-ui, "Segoe UI", Helvetica, Arial, sans-serif; }
  h2 { margin: 32px 0 4px; font-size: 17px; }
  p { max-width: 860px; margin: 4px 0 10px; color: #5b6775; }
  nav { margin-top: 12px; }
  nav a { display: inline-block; margin-right: 14px; color: #0072b2; }
  section { overflow-x: auto; }
  svg { display: block; max-width: 100%; height: auto; margin-bottom: 8px; }
  table { border-collapse: collapse; font-variant-numeric: tabular-nums; }
  th, td { padding: 3px 10px; border-bottom: 1px solid #e6eaee; text-align: left; }
  th { border-color: #a9b4c0; vertical-align: bottom; }
  td.figure, th.figure { text-align: right; }
  td.figure, td.name { white-space: nowrap; }
  .warning { padding: 6px 10px; border-left: 3px solid #e69f00; background: #fdf6e6; color: inherit; }
  </style>
  """;
  private static final int LONGEST_NAME = 24;

  private HtmlFormat() {}

  static String page(String title, List<String> warnings, List<Section> sections) {
    StringBuilder page = new StringBuilder(HEAD);
    page.append(element("title", "", title))
        .append("</head><body>\n")
        .append(element("h1", "", title));
    warnings.forEach(
        warning -> page.append(element("p", " class=\"warning\"", "Warning: " + warning)));
    page.append("<nav>");
    sections.forEach(
        section ->
            page.append(element("a", " href=\"#" + escape(section.id()) + "\"", section.title())));
    page.append("</nav>\n");
    for (Section section : sections) {
      page.append("<section id=\"")
          .append(escape(section.id()))
          .append("\">")
          .append(element("h2", "", section.title()))
          .append(element("p", "", section.text()));
      Plot plot = section.plot();
      if (plot != null) {
        page.append(SvgPlot.draw(section.title(), plot));
      }
      page.append(table(section.sheet())).append("</section>\n");
    }
    return page.append("</body></html>\n").toString();
  }

  /** An element with only text in it. The attributes are markup, and start with a space. */
  static String element(String tag, String attributes, String text) {
    return "<" + tag + attributes + ">" + escape(text) + "</" + tag + ">";
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("\\p{Cc}+", " ");
  }

  private static String table(Sheet sheet) {
    List<Boolean> figures =
        IntStream.range(0, sheet.header().size()).mapToObj(sheet::holdsFigures).toList();
    StringBuilder table =
        new StringBuilder("<table><thead>")
            .append(row("th", sheet.header(), figures))
            .append("</thead><tbody>\n");
    sheet.body().forEach(cells -> table.append(row("td", cells, figures)));
    return table.append("</tbody></table>").toString();
  }

  private static String row(String tag, List<String> cells, List<Boolean> figures) {
    StringBuilder row = new StringBuilder("<tr>");
    for (int i = 0; i < cells.size(); i++) {
      String cell = cells.get(i);
      String kind =
          figures.get(i)
              ? " class=\"figure\""
              : cell.length() <= LONGEST_NAME ? " class=\"name\"" : "";
      row.append(element(tag, kind, cell.isEmpty() ? "-" : cell));
    }
    return row.append("</tr>\n").toString();
  }
}
