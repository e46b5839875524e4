package org.longhaul.scheduling.internal.past;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A driver's state under one way of counting the pauses of a log. Nobody writes to it.
 *
 * @param owed the kind of pause that an overrun has made due, or {@link #NOTHING}
 */
@SuppressWarnings("ArrayRecordComponent") // Compared by content below.
record PastState(int[] state, int owed) {
  static final int NOTHING = -1;

  /** A pause of whatever kind is owed. */
  static final int ANY = -2;

  int time() {
    return state[0];
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PastState that && owed == that.owed && Arrays.equals(state, that.state);
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(state) + owed;
  }
}
