package org.longhaul.scheduling.internal.timing;

import java.util.List;
import java.util.stream.IntStream;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Front;
import org.longhaul.rules.Leg;
import org.longhaul.rules.internal.InternalClocks;

/** The states in which a driver can finish one leg after another. One thread uses it at a time. */
public final class EarliestFinish {
  /** The window of a vehicle's end. */
  @SuppressWarnings("MutablePublicArray") // Legs take arrays, and never write to them.
  public static final int[] ANY_TIME = {0, Leg.NEVER};

  private final Clocks clocks;
  private final int[] fresh;
  private final Front extended;
  private Front front;
  private Front next;

  public EarliestFinish(Clocks clocks) {
    this.clocks = clocks;
    fresh = new int[clocks.width()];
    extended = new Front(clocks);
    front = new Front(clocks);
    next = new Front(clocks);
  }

  /** Begins again, with a driver who may start at this time. */
  public void start(int time) {
    clocks.start(fresh, 0, time);
    front.clear();
    front.add(fresh, 0);
  }

  /** Returns whether the leg can be done. */
  public boolean advance(Leg leg) {
    next.clear();
    for (int i = 0; i < front.size() && leg.travel() < Leg.NEVER; i++) {
      clocks.extend(front.states(), i * fresh.length, leg, extended);
      for (int j = 0; j < extended.size(); j++) {
        next.add(extended.states(), j * fresh.length);
      }
    }
    Front reached = next;
    next = front;
    front = reached;
    return reached.size() > 0;
  }

  /** When the last leg can be over; {@link Leg#NEVER} if it cannot. */
  public int earliest() {
    int finish = Leg.NEVER;
    for (int i = 0; i < front.size(); i++) {
      finish = Math.min(finish, front.states()[i * fresh.length]);
    }
    return finish;
  }

  /** Whether a route may end after the last leg. */
  public boolean mayEnd() {
    InternalClocks known = InternalClocks.of(clocks);
    return IntStream.range(0, front.size())
        .anyMatch(i -> known.mayEnd(front.states(), i * fresh.length));
  }

  /** Begins again, and gives the {@link #earliest} finish of these legs. */
  public int finish(int time, List<Leg> legs) {
    start(time);
    for (Leg leg : legs) {
      if (!advance(leg)) {
        return Leg.NEVER;
      }
    }
    return earliest();
  }

  /** The states after the last leg, until the next call. */
  public Front front() {
    return front;
  }
}
