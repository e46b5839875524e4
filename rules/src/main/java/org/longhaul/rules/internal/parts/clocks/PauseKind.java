package org.longhaul.rules.internal.parts.clocks;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.model.Activity;
import org.longhaul.rules.Counter;
import org.longhaul.rules.Pause;

/**
 * A kind of pause of {@link LawClocks}. Lengths are ticks.
 *
 * @param base what it is to the clocks of the base; {@link #NONE} for a wait
 * @param shift the index of the shift that takes it in a way of its own, or {@link #NONE}
 * @param length the least that the parts ask for; 0 if they ask for none
 * @param held whether it goes on until the driver may drive
 * @param spares for an option: the index of the counter whose budget the next work leaves alone
 */
record PauseKind(int base, int shift, Shift.Way way, int length, boolean held, int spares) {
  static final int NONE = -1;

  static final PauseKind WAIT = plain(0);

  /** Time off that counts for all that it is long enough for. */
  static PauseKind plain(int length) {
    return of(NONE, Shift.Way.PLAIN, length);
  }

  static PauseKind of(int shift, Shift.Way way, int length) {
    return new PauseKind(NONE, shift, way, length, false, NONE);
  }

  /**
   * Every way to combine the base's kinds with these, the options first.
   *
   * @param counters those that may make a driver wait
   */
  static List<PauseKind> all(List<Pause> base, List<PauseKind> own, List<Counter> counters) {
    List<PauseKind> options = new ArrayList<>();
    for (int i = 0; i < counters.size(); i++) {
      if (counters.get(i).hasBudget()) {
        options.add(new PauseKind(NONE, NONE, Shift.Way.PLAIN, 0, false, i));
      }
    }
    List<PauseKind> pauses = new ArrayList<>();
    for (int kind = 0; kind < base.size(); kind++) {
      int length = base.get(kind).length();
      (length == 0 ? options : pauses).add(plain(0).on(kind));
      for (PauseKind pause : own) {
        if (length > 0 && (pause.way != Shift.Way.PLAIN || pause.length > length)) {
          pauses.add(pause.on(kind));
        }
      }
    }
    pauses.addAll(own);
    List<PauseKind> all = new ArrayList<>(options);
    all.addAll(pauses);
    if (!counters.isEmpty()) {
      pauses.add(WAIT);
      pauses.forEach(p -> all.add(new PauseKind(p.base, p.shift, p.way, p.length, true, NONE)));
    }
    return List.copyOf(all);
  }

  private PauseKind on(int kind) {
    return new PauseKind(kind, shift, way, length, held, spares);
  }

  /** Whether it only waits until the driver may drive. */
  boolean isWait() {
    return held && base == NONE && length == 0;
  }

  /** As a timetable shows it, where a pause of {@code rest} ticks or more is a rest. */
  Pause shown(List<Pause> ofBase, int rest) {
    if (base != NONE && ofBase.get(base).length() >= length) {
      return ofBase.get(base);
    }
    if (length == 0) {
      return new Pause(Activity.Type.WAIT, held ? 1 : 0);
    }
    boolean rests =
        length >= rest || (base != NONE && ofBase.get(base).type() == Activity.Type.REST);
    return new Pause(rests ? Activity.Type.REST : Activity.Type.BREAK, length);
  }
}
