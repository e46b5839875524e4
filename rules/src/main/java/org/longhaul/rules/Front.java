package org.longhaul.rules;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Watch;
import org.longhaul.rules.internal.AuxiliaryNetwork;
import org.longhaul.rules.internal.Beam;

/**
 * Driver states at one place, none of which dominates another. One thread uses it at a time.
 *
 * <p>When a solve's time is up, {@link #add} and {@link #scratch} end the caller with an unchecked
 * exception, which it must let pass.
 */
public final class Front {
  private final Clocks clocks;
  private final int width;
  private final Beam beam;
  private final int breadth;
  private final Watch watch = new Watch();
  private int[] states;
  private int size;
  private int[] scratch = new int[64];
  private @Nullable AuxiliaryNetwork network;

  public Front(Clocks clocks) {
    this.clocks = clocks;
    this.width = clocks.width();
    this.beam = Beam.of(clocks);
    this.breadth = beam.breadth();
    this.states = new int[8 * width];
  }

  public int size() {
    return size;
  }

  /** State {@code i} starts at {@code i * width}. The array may be replaced by {@link #add}. */
  public int[] states() {
    return states;
  }

  public void clear() {
    size = 0;
  }

  /** Copies a state in unless one here dominates it, and drops those that it dominates. */
  public void add(int[] state, int at) {
    watch.count(1 + size);
    for (int i = size - 1; i >= 0; i--) {
      if (clocks.dominates(states, i * width, state, at)) {
        return;
      }
      if (clocks.dominates(state, at, states, i * width)) {
        size--;
        System.arraycopy(states, size * width, states, i * width, width);
      }
    }
    if ((size + 1) * width > states.length) {
      states = Arrays.copyOf(states, 2 * states.length);
    }
    System.arraycopy(state, at, states, size++ * width, width);
    if (size > 2 * breadth) {
      thin();
    }
  }

  private void thin() {
    int[] kept = new int[size];
    Arrays.setAll(kept, i -> i * width);
    beam.thin(states, kept, size, breadth, state -> 0);
    Arrays.sort(kept, 0, breadth);
    for (size = 0; size < breadth; size++) {
      System.arraycopy(states, kept[size], states, size * width, width);
    }
  }

  /**
   * Working space for an {@link Clocks#extend} that fills this front, so that it need not allocate.
   * A longer array keeps the contents of the one before.
   */
  public int[] scratch(int leastLength) {
    watch.count(1);
    if (scratch.length < leastLength) {
      scratch = Arrays.copyOf(scratch, 2 * leastLength);
    }
    return scratch;
  }

  /** Replaces the states here by those that the clocks' steps reach along a leg. */
  void walk(int[] state, int at, Leg leg) {
    if (network == null) {
      network = AuxiliaryNetwork.hurried(clocks);
    }
    network.start(state, at);
    network.advance(leg);
    size = network.size();
    if (size * width > states.length) {
      states = new int[2 * size * width];
    }
    for (int i = 0; i < size; i++) {
      network.copy(i, states, i * width);
    }
  }
}
