package org.longhaul.scheduling.internal.past;

import java.util.List;
import org.longhaul.model.InputException;
import org.longhaul.rules.Clocks;

/**
 * Clocks whose ticks are too coarse to follow a legal log. They refuse only to start, as callers
 * also take clocks in whole minutes just to ask what kind they are.
 */
final class RefusingClocks extends ResumedClocks {
  private final String message;

  RefusingClocks(Clocks inner, Replay replay, String message) {
    super(
        inner, replay, List.of(new PastState(new int[inner.width()], PastState.NOTHING)), 0, null);
    this.message = message;
  }

  @Override
  public void start(int[] state, int at, int time) {
    throw new InputException(message);
  }
}
