package org.longhaul.rules.internal.parts;

import org.longhaul.rules.Counter;

/** Adds up work that comes back with time, and says how much more its limit allows. */
public interface Ledger {
  int width();

  /** Forgets all work. */
  void clear(int[] state, int at, int time);

  void book(int[] state, int at, int time, int ticks);

  /** The work that may be done in one piece from a time on; {@code wanted} or more if that may. */
  int room(int[] state, int at, int time, int wanted);

  /** See {@link Counter#earliest}. */
  int earliest(int[] state, int at, int time, int ticks);

  /** See {@link Counter#covers}. */
  boolean covers(int[] first, int firstAt, int[] second, int secondAt, int time);
}
