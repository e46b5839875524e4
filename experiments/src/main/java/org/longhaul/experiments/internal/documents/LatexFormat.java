package org.longhaul.experiments.internal.documents;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A report as an article for pdflatex, with booktabs tables and pgfplots figures. */
final class LatexFormat {
  private static final String PREAMBLE =
      """
  \\documentclass{article}
  \\usepackage[T1]{fontenc}
  \\usepackage[a4paper,landscape,margin=15mm]{geometry}
  \\usepackage{array,booktabs,longtable,pgfplots}
  \\pgfplotsset{compat=1.16}
  \\setlength{\\parindent}{0pt}
  \\setlength{\\tabcolsep}{4pt}
  """;
  private static final List<String> DASHES = List.of("solid", "dashed", "dotted", "dashdotted");

  /** A column with a longer cell is set as paragraphs. */
  private static final int LONGEST_CELL = 36;

  /** The letters beyond ASCII that the T1 fonts have. */
  private static final Pattern LETTER =
      Pattern.compile("[À-ÖØ-öø-ÿĂ-ćČ-đĘ-ěĞğİıŁ-ńŇňŊŋŐ-œŘ-śŞ-ťŮ-űŹ-ž]");

  private LatexFormat() {}

  static String article(String title, List<String> warnings, List<Section> sections) {
    StringBuilder text = new StringBuilder(PREAMBLE);
    for (int i = 0; i < Plot.COLOURS.size(); i++) {
      text.append("\\definecolor{curve")
          .append(i)
          .append("}{HTML}{")
          .append(Plot.COLOURS.get(i))
          .append("}\n");
    }
    text.append("\\begin{document}\n\\section*{").append(escape(title)).append("}\n");
    warnings.forEach(
        warning -> text.append("\\textbf{Warning:} ").append(escape(warning)).append("\n\n"));
    for (Section section : sections) {
      text.append("\n\\subsection*{")
          .append(escape(section.title()))
          .append("}\n")
          .append(escape(section.text()))
          .append("\n\n");
      Plot plot = section.plot();
      if (plot != null) {
        text.append(figure(plot));
      }
      text.append(table(section.sheet()));
    }
    return text.append("\\end{document}\n").toString();
  }

  /** Text that prints as itself. A character that the fonts lack prints as its code. */
  static String escape(String text) {
    return text.codePoints()
        .mapToObj(LatexFormat::character)
        .collect(Collectors.joining())
        .replaceAll("([-,'])(?=\\1)", "$1{}");
  }

  private static String character(int code) {
    String plain = Character.toString(code);
    return switch (plain) {
      case "#", "$", "%", "&", "_", "{", "}" -> "\\" + plain;
      // At the start of a row, these would belong to the command that ends the row before.
      case "[", "]", "*" -> "{" + plain + "}";
      case "\\" -> "\\textbackslash{}";
      case "~" -> "\\textasciitilde{}";
      case "^" -> "\\textasciicircum{}";
      case "<" -> "\\textless{}";
      case ">" -> "\\textgreater{}";
      case "|" -> "\\textbar{}";
      case "`" -> "\\textasciigrave{}";
      case "\"" -> "\\textquotedbl{}";
      case "–" -> "\\textendash{}";
      case "−" -> "$-$";
      case "×" -> "$\\times$";
      case "§" -> "\\S{}";
      default -> {
        if (Character.isISOControl(code)) {
          yield " ";
        }
        yield code < 128 || LETTER.matcher(plain).matches()
            ? plain
            : String.format(Locale.ROOT, "(U+%04X)", code);
      }
    };
  }

  private static String table(Sheet sheet) {
    List<Integer> wide =
        IntStream.range(0, sheet.header().size())
            .filter(i -> sheet.body().stream().anyMatch(row -> row.get(i).length() > LONGEST_CELL))
            .boxed()
            .toList();
    double width = (sheet.header().size() > 6 ? 0.25 : 0.6) / Math.max(1, wide.size());
    String paragraphs =
        String.format(Locale.ROOT, ">{\\raggedright\\arraybackslash}p{%.2f\\linewidth}", width);
    StringBuilder text = new StringBuilder("{\\small\\begin{longtable}[l]{");
    List<String> heads = new ArrayList<>();
    for (int i = 0; i < sheet.header().size(); i++) {
      String side = sheet.holdsFigures(i) ? "r" : "l";
      text.append(wide.contains(i) ? paragraphs : side);
      // A word to a line keeps a table of many columns on the page.
      String lines = escape(sheet.header().get(i)).replaceAll("(?<=\\S{3}) (?=\\S{3})", "\\\\\\\\");
      heads.add("\\begin{tabular}[b]{@{}" + side + "@{}}" + lines + "\\end{tabular}");
    }
    text.append("}\n\\toprule\n")
        .append(String.join(" &\n", heads))
        .append(" \\\\\n\\midrule\n\\endhead\n");
    for (List<String> row : sheet.body()) {
      text.append(
          row.stream()
              .map(cell -> cell.isEmpty() ? "--" : escape(cell))
              .collect(Collectors.joining(" & ", "", " \\\\\n")));
    }
    return text.append("\\bottomrule\n\\end{longtable}}\n").toString();
  }

  private static String figure(Plot plot) {
    StringBuilder text =
        new StringBuilder(
            "\\medskip\n\\begin{tikzpicture}\n\\begin{axis}[width=14cm, height=7cm, grid=major,\n");
    text.append(axis("x", plot.x()))
        .append(axis("y", plot.y()))
        .append("  legend pos=outer north east, legend cell align=left]\n");
    for (int i = 0; i < plot.curves().size(); i++) {
      Plot.Curve curve = plot.curves().get(i);
      text.append(plot.steps() ? "\\addplot[const plot, " : "\\addplot[")
          .append("thick, curve")
          .append(i % Plot.COLOURS.size())
          .append(", ")
          .append(DASHES.get(i % DASHES.size()))
          .append("] coordinates {\n");
      for (Plot.Point point : curve.points()) {
        text.append("  (")
            .append(Plot.number(plot.x().clamp(point.x())))
            .append(',')
            .append(Plot.number(plot.y().clamp(point.y())))
            .append(")\n");
      }
      text.append("};\n\\addlegendentry{").append(escape(curve.name())).append("}\n");
    }
    return text.append("\\end{axis}\n\\end{tikzpicture}\n\n").toString();
  }

  private static String axis(String letter, Plot.Axis axis) {
    String ticks =
        axis.ticks().stream().map(Plot::number).collect(Collectors.joining(",", "{", "}"));
    return Stream.of(
            "label={" + escape(axis.label()) + "}",
            axis.logarithmic() ? "mode=log" : "mode=normal",
            "min=" + Plot.number(axis.low()),
            "max=" + Plot.number(axis.high()),
            "tick=" + ticks,
            "ticklabels=" + ticks)
        .map(setting -> letter + setting)
        .collect(Collectors.joining(", ", "  ", ",\n"));
  }
}
