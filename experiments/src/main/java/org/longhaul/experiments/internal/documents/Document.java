package org.longhaul.experiments.internal.documents;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A report, ready to be written in each format.
 *
 * @param runs the table of all runs, which is too long for a page and goes to CSV alone
 */
public record Document(String title, List<String> warnings, List<Section> sections, Sheet runs) {
  /** The formats, by the ends of their files' names. */
  public static final List<String> FORMATS = List.of("md", "csv", "tex", "html");

  /** The text of each file of one of the {@link #FORMATS}, by the file's name. */
  public Map<String, String> files(String format) {
    Map<String, String> files = new LinkedHashMap<>();
    switch (format) {
      case "html" -> files.put("report.html", HtmlFormat.page(title, warnings, sections));
      case "tex" -> files.put("report.tex", LatexFormat.article(title, warnings, sections));
      case "md" -> {
        files.put("report.md", markdown(true));
        for (Section section : sections) {
          Plot plot = section.plot();
          if (plot != null) {
            files.put(section.id() + ".svg", SvgPlot.draw(section.title(), plot));
          }
        }
      }
      case "csv" -> {
        files.put("runs.csv", runs.csv());
        files.put(
            "warnings.csv",
            Sheet.of(List.of("warning"), warnings.stream().map(List::of).toList()).csv());
        for (Section section : sections) {
          files.put(section.id() + ".csv", section.sheet().csv());
          Plot plot = section.plot();
          if (plot != null) {
            files.put(section.id() + "-plot.csv", plot.sheet().csv());
          }
        }
      }
      default -> throw new IllegalArgumentException(format);
    }
    return files;
  }

  /** The report as Markdown, with or without links to the pictures of its plots. */
  public String markdown(boolean pictures) {
    StringBuilder text = new StringBuilder("# " + escape(title) + "\n");
    warnings.forEach(
        warning -> text.append("\n> **Warning:** ").append(escape(warning)).append('\n'));
    for (Section section : sections) {
      text.append("\n## ")
          .append(escape(section.title()))
          .append("\n\n")
          .append(escape(section.text()))
          .append("\n\n");
      if (pictures && section.plot() != null) {
        text.append("![")
            .append(escape(section.title()))
            .append("](")
            .append(section.id())
            .append(".svg)\n\n");
      }
      text.append(section.sheet().map(Document::escape).markdown());
    }
    return text.toString();
  }

  private static String escape(String text) {
    return text.replaceAll("[\\\\`*_<\\[&~$]", "\\\\$0").replaceAll("\\p{Cc}+", " ");
  }
}
