package org.longhaul.rules.internal.parts.clocks;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.model.Activity;
import org.longhaul.rules.Pause;

/**
 * A kind of pause of {@link CounterClocks}. Lengths are ticks.
 *
 * @param base what it is to the clocks of the base; {@link #NONE} for a wait
 * @param length the least that the counters ask for; 0 if they ask for none
 * @param held whether it goes on until the driver may drive
 * @param spares for an option: the index of the counter whose budget the next work leaves alone
 */
record PauseKind(int base, int length, boolean held, int spares) {
  static final int NONE = -1;

  /**
   * Every way to combine the base's kinds with the lengths that the counters ask for, the options
   * first.
   *
   * @param waitsMatter whether a wait can be better for the base than a pause that is as long
   */
  static List<PauseKind> all(List<Pause> base, Counters counters, boolean waitsMatter) {
    List<PauseKind> options = new ArrayList<>();
    for (int i = 0; i < counters.all.length; i++) {
      if (counters.all[i].hasBudget()) {
        options.add(new PauseKind(NONE, 0, false, i));
      }
    }
    List<PauseKind> pauses = new ArrayList<>();
    List<Integer> lengths = counters.pauses();
    for (int kind = 0; kind < base.size(); kind++) {
      int own = base.get(kind).length();
      (own == 0 ? options : pauses).add(new PauseKind(kind, 0, false, NONE));
      for (int length : lengths) {
        if (own > 0
            && length > own
            && (waitsMatter || base.stream().noneMatch(pause -> pause.length() == length))) {
          pauses.add(new PauseKind(kind, length, false, NONE));
        }
      }
    }
    lengths.stream()
        .filter(length -> waitsMatter || base.stream().noneMatch(pause -> pause.length() == length))
        .forEach(length -> pauses.add(new PauseKind(NONE, length, false, NONE)));
    List<PauseKind> all = new ArrayList<>(options);
    all.addAll(pauses);
    if (counters.all.length > 0) {
      pauses.add(new PauseKind(NONE, 0, false, NONE));
      pauses.forEach(pause -> all.add(new PauseKind(pause.base, pause.length, true, NONE)));
    }
    return List.copyOf(all);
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
