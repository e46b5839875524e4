package org.longhaul.rules.internal.us;

import java.util.List;
import java.util.stream.Stream;
import org.longhaul.model.Activity;
import org.longhaul.rules.Pause;
import org.longhaul.rules.internal.us.UsLimits.Breaks;

/** What the clocks can count time off as, longest first. */
enum Off {
  REST,
  /** The longer period of a sleeper pair. */
  LONG,
  /** The shorter period of a sleeper pair. */
  SHORT,
  BREAK;

  /** The kinds that the options allow. */
  static List<Off> allowed(UsLimits limits) {
    return Stream.of(values())
        .filter(
            kind ->
                kind == BREAK ? limits.breaks() != Breaks.NONE : kind == REST || limits.sleeper())
        .toList();
  }

  Pause pause(UsLimits limits) {
    return switch (this) {
      case REST -> new Pause(Activity.Type.REST, limits.rest());
      case LONG -> new Pause(Activity.Type.REST, limits.sleeperLong());
      case SHORT -> new Pause(Activity.Type.BREAK, limits.sleeperShort());
      case BREAK -> new Pause(Activity.Type.BREAK, limits.breakLength());
    };
  }
}
