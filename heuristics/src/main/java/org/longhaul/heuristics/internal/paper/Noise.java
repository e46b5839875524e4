package org.longhaul.heuristics.internal.paper;

import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;

/**
 * A random error in the gain of an insertion, as in Ropke and Pisinger (2006). It is drawn anew
 * whenever a request is weighed against a changed route. The noisy gain also decides whether an
 * insertion pays, which Lindseth et al. leave open.
 */
public enum Noise {
  NONE(0, ""),

  /** Uniform within 0.025 times the cost of the dearest road, to either side (section 7.2). */
  PAPER(0.025, "-noise");

  private final double share;
  private final String suffix;

  Noise(double share, String suffix) {
    this.share = share;
    this.suffix = suffix;
  }

  /** The end of an operator's name. */
  String suffix() {
    return suffix;
  }

  /** The plan's insertion gain with this noise. */
  double gain(Draft plan, int request, int vehicle, RandomGenerator random) {
    double gain = plan.insertionGain(request, vehicle);
    if (share == 0 || gain == Double.NEGATIVE_INFINITY) {
      return gain;
    }
    return gain + share * plan.facts().dearestRoad() * (2 * random.nextDouble() - 1);
  }
}
