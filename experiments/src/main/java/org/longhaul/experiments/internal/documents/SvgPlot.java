package org.longhaul.experiments.internal.documents;

import java.util.List;
import java.util.Locale;

/** Draws a plot as SVG, which stands alone or inside a page. */
final class SvgPlot {
  private static final double LEFT = 64;
  private static final double RIGHT = 620;
  private static final double TOP = 12;
  private static final double BOTTOM = 272;
  private static final double LINE = 18;
  private static final double LETTER = 7.5;
  private static final List<String> DASHES = List.of("none", "8 4", "2 3", "10 3 2 3");

  private final Plot plot;
  private final StringBuilder svg = new StringBuilder();

  private SvgPlot(Plot plot) {
    this.plot = plot;
  }

  static String draw(String title, Plot plot) {
    return new SvgPlot(plot).picture(title);
  }

  private String picture(String title) {
    double width =
        RIGHT
            + 64
            + LETTER
                * plot.curves().stream().mapToInt(curve -> curve.name().length()).max().orElse(0);
    double height = Math.max(BOTTOM + 44, TOP + LINE * (plot.curves().size() + 1));
    svg.append(
        String.format(
            Locale.ROOT,
            "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" width=\"%.0f\" height=\"%.0f\" viewBox=\"0 0 %.0f %.0f\"",
            width,
            height,
            width,
            height));
    svg.append(" font-family=\"sans-serif\" font-size=\"12\" fill=\"#1c2530\">")
        .append(HtmlFormat.element("title", "", title));
    svg.append("<rect width=\"100%\" height=\"100%\" fill=\"#fff\"/>\n");
    axes();
    for (int i = 0; i < plot.curves().size(); i++) {
      curve(i);
    }
    return svg.append("</svg>\n").toString();
  }

  private void axes() {
    String grid = "stroke=\"#e6eaee\"";
    for (double tick : plot.x().ticks()) {
      path("M" + at(x(tick), TOP) + "V" + BOTTOM, grid);
      text(x(tick), BOTTOM + 16, "middle", 0, Plot.number(tick));
    }
    for (double tick : plot.y().ticks()) {
      path("M" + at(LEFT, y(tick)) + "H" + RIGHT, grid);
      text(LEFT - 6, y(tick) + 4, "end", 0, Plot.number(tick));
    }
    path("M" + at(LEFT, TOP) + "V" + BOTTOM + "H" + RIGHT, "stroke=\"#a9b4c0\"");
    text((LEFT + RIGHT) / 2, BOTTOM + 36, "middle", 0, plot.x().label());
    text(14, (TOP + BOTTOM) / 2, "middle", -90, plot.y().label());
  }

  private void curve(int index) {
    Plot.Curve curve = plot.curves().get(index);
    String pen =
        "stroke-width=\"2\" stroke=\"#"
            + Plot.COLOURS.get(index % Plot.COLOURS.size())
            + "\" stroke-dasharray=\""
            + DASHES.get(index % DASHES.size())
            + "\"";
    StringBuilder steps = new StringBuilder();
    for (Plot.Point point : curve.points()) {
      steps.append(
          steps.isEmpty()
              ? "M" + at(x(point.x()), y(point.y()))
              : String.format(
                  Locale.ROOT,
                  plot.steps() ? "H%.1fV%.1f" : "L%.1f %.1f",
                  x(point.x()),
                  y(point.y())));
    }
    path(steps.toString(), pen);
    double level = TOP + LINE * (index + 0.5);
    path("M" + at(RIGHT + 18, level) + "h28", pen);
    text(RIGHT + 52, level + 4, "start", 0, curve.name());
  }

  private void path(String steps, String pen) {
    svg.append("<path fill=\"none\" ").append(pen).append(" d=\"").append(steps).append("\"/>\n");
  }

  private void text(double x, double y, String anchor, int degrees, String text) {
    svg.append(
        HtmlFormat.element(
            "text",
            " text-anchor=\""
                + anchor
                + "\" transform=\"translate("
                + at(x, y)
                + ") rotate("
                + degrees
                + ")\"",
            text));
  }

  private double x(double value) {
    return LEFT + (RIGHT - LEFT) * plot.x().place(value);
  }

  private double y(double value) {
    return BOTTOM - (BOTTOM - TOP) * plot.y().place(value);
  }

  private static String at(double x, double y) {
    return String.format(Locale.ROOT, "%.1f %.1f", x, y);
  }
}
