package org.longhaul.scheduling.internal.congestion;

import static java.lang.Math.max;
import static java.lang.Math.min;

import java.util.Arrays;

/**
 * A piecewise linear function of time that never falls, and is infinite beyond its end. At a jump
 * it has the lower value. It is built from left to right.
 */
final class Curve {
  /** Curves are lower bounds, so they allow this much lateness in place of exact arithmetic. */
  static final double GRACE = 1e-5;

  private static final double STRAIGHT = 1e-10;

  // Piece i runs from xs[i] to xs[i + 1], and from lows[i] to highs[i].
  private double[] xs = new double[5];
  private double[] lows = new double[4];
  private double[] highs = new double[4];
  private int size;

  Curve(double start) {
    xs[0] = start;
  }

  private double end() {
    return xs[size];
  }

  /** Appends a piece that ends at {@code x}, if that is further on. */
  Curve add(double x, double low, double high) {
    if (x <= end()) {
      return this;
    }
    if (size > 0 && Math.abs(low - highs[size - 1]) < STRAIGHT) {
      double share = (end() - xs[size - 1]) / (x - xs[size - 1]);
      if (Math.abs(lows[size - 1] + share * (high - lows[size - 1]) - low) < STRAIGHT) {
        xs[size] = x;
        highs[size - 1] = high;
        return this;
      }
    }
    if (size == lows.length) {
      xs = Arrays.copyOf(xs, 2 * size + 1);
      lows = Arrays.copyOf(lows, 2 * size);
      highs = Arrays.copyOf(highs, 2 * size);
    }
    lows[size] = low;
    highs[size] = high;
    xs[++size] = x;
    return this;
  }

  double at(double x) {
    int piece = piece(x);
    return piece == size ? Double.POSITIVE_INFINITY : on(piece, x);
  }

  private int piece(double x) {
    int found = Arrays.binarySearch(xs, 1, size + 1, x);
    return (found >= 0 ? found : -found - 1) - 1;
  }

  private double on(int piece, double x) {
    double share = (x - xs[piece]) / (xs[piece + 1] - xs[piece]);
    return lows[piece] + max(0, min(1, share)) * (highs[piece] - lows[piece]);
  }

  /** The least sum of this curve and a line from one point to a later one. */
  double leastWith(double x0, double y0, double x1, double y1) {
    double least = min(at(x0) + y0, at(x1) + y1);
    for (int i = piece(x0); i < size && xs[i + 1] < x1; i++) {
      least = min(least, highs[i] + y0 + (y1 - y0) * (xs[i + 1] - x0) / (x1 - x0));
    }
    return least;
  }

  /** The value of this curve at the end of a step, by when the driver is ready for the step. */
  Curve before(RouteSteps.Step step, Traffic traffic, double start) {
    Curve curve = new Curve(start);
    double minutes = step.minutes();
    if (step.drives() && size > 0) {
      // Left of its start this curve is level, which makes a corner.
      curve.add(traffic.departure(xs[0], minutes), lows[0], lows[0]);
    }
    for (int i = 0; step.drives() && i < size; i++) {
      double right = traffic.departure(xs[i + 1], minutes);
      while (curve.end() < right) {
        double left = curve.end();
        double next = highs[i] > lows[i] ? min(right, traffic.nextCorner(left, minutes)) : right;
        curve.add(
            next, on(i, traffic.arrival(left, minutes)), on(i, traffic.arrival(next, minutes)));
      }
    }
    double[] windows = step.windows();
    for (int i = 0; i < windows.length && size > 0 && windows[i] + minutes <= end(); i += 2) {
      double opening = at(windows[i] + minutes);
      curve.add(windows[i], opening, opening);
      copy(minutes, windows[i + 1] + GRACE, curve);
    }
    return curve;
  }

  /** The value of this curve so many minutes later. */
  Curve delayed(double minutes) {
    Curve curve = new Curve(xs[0]);
    copy(minutes, Double.POSITIVE_INFINITY, curve);
    return curve;
  }

  private void copy(double delay, double until, Curve curve) {
    for (int i = piece(curve.end() + delay); i < size && curve.end() < until; i++) {
      double next = min(until, xs[i + 1] - delay);
      curve.add(next, on(i, curve.end() + delay), on(i, next + delay));
    }
  }

  /** The lesser of two curves with one start. */
  Curve lower(Curve other) {
    Curve curve = new Curve(xs[0]);
    int i = 0;
    int j = 0;
    while (i < size && j < other.size) {
      double left = curve.end();
      double right = min(xs[i + 1], other.xs[j + 1]);
      double low = min(on(i, left), other.on(j, left));
      double before = on(i, left) - other.on(j, left);
      double after = on(i, right) - other.on(j, right);
      if (before * after < 0) {
        double crossing = min(right, left + (right - left) * before / (before - after));
        curve.add(crossing, low, on(i, crossing));
        low = on(i, crossing);
      }
      curve.add(right, low, min(on(i, right), other.on(j, right)));
      i += xs[i + 1] <= right ? 1 : 0;
      j += other.xs[j + 1] <= right ? 1 : 0;
    }
    (i < size ? this : other).copy(0, Double.POSITIVE_INFINITY, curve);
    return curve;
  }
}
