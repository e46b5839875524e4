package org.longhaul.experiments.internal.documents;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;

/**
 * Curves through points.
 *
 * @param steps whether each keeps its value until its next point, and does not go straight to that
 */
public record Plot(Axis x, Axis y, List<Curve> curves, boolean steps) {
  /** A plot of steps. */
  public Plot(Axis x, Axis y, List<Curve> curves) {
    this(x, y, curves, true);
  }

  /** The colours of Okabe and Ito, which stay apart for most readers. */
  static final List<String> COLOURS =
      List.of("0072B2", "D55E00", "009E73", "CC79A7", "E69F00", "56B4E9", "000000");

  /**
   * An axis from {@code low} to {@code high}, which is larger. A logarithmic one starts above 0.
   */
  public record Axis(String label, double low, double high, boolean logarithmic) {
    /** The nearest value on the axis. */
    double clamp(double value) {
      return Math.max(low, Math.min(high, value));
    }

    /** Where a value lies, from 0 to 1. */
    double place(double value) {
      return logarithmic
          ? Math.log(clamp(value) / low) / Math.log(high / low)
          : (clamp(value) - low) / (high - low);
    }

    /** Round values to label. */
    public List<Double> ticks() {
      List<Double> ticks = new ArrayList<>();
      if (logarithmic) {
        for (double power = Math.floor(Math.log10(low));
            power <= Math.log10(high) + 1e-9;
            power++) {
          for (int digit : high / low > 200 ? List.of(1) : List.of(1, 2, 5)) {
            ticks.add(digit * Math.pow(10, power));
          }
        }
      } else {
        double unit = Math.pow(10, Math.floor(Math.log10((high - low) / 2)));
        double units = (high - low) / unit;
        double step = unit * (units > 12 ? 5 : units > 6 ? 2 : 1);
        for (double i = Math.ceil(low / step); i * step <= high + 1e-9 * step; i++) {
          ticks.add(i * step);
        }
      }
      return ticks.stream()
          .filter(tick -> Math.abs(clamp(tick) - tick) <= 1e-9 * Math.abs(tick))
          .toList();
    }
  }

  public record Point(double x, double y) {}

  public record Curve(String name, List<Point> points) {}

  /** A row for each point. */
  Sheet sheet() {
    List<List<String>> rows = new ArrayList<>();
    for (Curve curve : curves) {
      curve
          .points()
          .forEach(point -> rows.add(List.of(curve.name(), number(point.x()), number(point.y()))));
    }
    return Sheet.of(List.of("curve", x.label(), y.label()), rows);
  }

  public static String number(double value) {
    return BigDecimal.valueOf(value).round(new MathContext(6)).stripTrailingZeros().toPlainString();
  }
}
