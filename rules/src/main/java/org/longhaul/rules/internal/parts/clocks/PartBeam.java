package org.longhaul.rules.internal.parts.clocks;

import static java.lang.Math.max;

import org.longhaul.rules.Clocks;
import org.longhaul.rules.internal.Beam;

/**
 * The beam of literal clocks. A state is a poor stand-in for another by how much later it is, and
 * by the driving that each part leaves it less of.
 *
 * @param most the ticks that one part can weigh
 */
record PartBeam(Clocks base, Beam ofBase, PartState parts, @Override int breadth, int most)
    implements Beam {
  @Override
  public double shortfall(int[] first, int firstAt, int[] second, int secondAt) {
    int owed = base.debt(first, firstAt) - base.debt(second, secondAt);
    double late = max(0, first[firstAt] - second[secondAt]) + max(0, owed);
    return max(late, ofBase.shortfall(first, firstAt, second, secondAt))
        + parts.lack(first, firstAt, second, secondAt, most);
  }
}
