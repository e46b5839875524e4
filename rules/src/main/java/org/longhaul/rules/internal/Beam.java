package org.longhaul.rules.internal;

import java.util.function.IntUnaryOperator;
import org.longhaul.rules.Clocks;

/**
 * Limits the states at one place, for clocks that have too many of which none dominates another,
 * and that need not find every timing. Once there are twice as many as its breadth, it keeps the
 * earliest, and then again and again the one for which those kept are the poorest stand-in.
 */
public interface Beam {
  /** Keeps every state. */
  Beam NONE =
      new Beam() {
        @Override
        public int breadth() {
          return 1 << 24;
        }

        @Override
        public double shortfall(int[] first, int firstAt, int[] second, int secondAt) {
          return 0;
        }
      };

  /** On the road, a tick that is still to be driven weighs as much as so many ticks of time. */
  double ROAD = 2;

  /** The states to keep where speed matters most. */
  int breadth();

  /** How far the first state is from dominating the second, roughly in ticks of time. */
  double shortfall(int[] first, int firstAt, int[] second, int secondAt);

  static Beam of(Clocks clocks) {
    return InternalClocks.of(clocks).beam();
  }

  /**
   * Moves so many of some states to the front of their list.
   *
   * @param list the offsets of the states
   * @param left by offset, the driving that a state has left to the next stop
   */
  default void thin(int[] states, int[] list, int size, int keep, IntUnaryOperator left) {
    double[] lack = new double[size];
    for (int i = 0; i < size; i++) {
      lack[i] = -states[list[i]] - ROAD * left.applyAsInt(list[i]);
    }
    for (int kept = 0; kept < keep; kept++) {
      int next = kept;
      for (int i = kept + 1; i < size; i++) {
        next = lack[i] > lack[next] ? i : next;
      }
      int chosen = list[next];
      list[next] = list[kept];
      lack[next] = lack[kept];
      list[kept] = chosen;
      for (int i = kept + 1; i < size; i++) {
        int behind = Math.max(0, left.applyAsInt(chosen) - left.applyAsInt(list[i]));
        double gap = shortfall(states, chosen, states, list[i]) + ROAD * behind;
        lack[i] = kept == 0 ? gap : Math.min(lack[i], gap);
      }
    }
  }
}
