package org.longhaul.rules.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Activity;
import org.longhaul.model.internal.Watch;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Leg;
import org.longhaul.rules.Pause;
import org.longhaul.rules.internal.Step.Action;

/**
 * Labels Goel and Irnich's network for any clocks, leg after leg, and remembers the way back.
 *
 * <p>The driver may pause on leaving, when no more driving is allowed, and on arrival (and in the
 * {@link InternalClocks#approach}). Labels are compared only before that choice and at the same
 * point of the leg, so that none is dropped in favour of its own ancestor. One thread uses a
 * network at a time.
 */
public final class AuxiliaryNetwork {
  // A label is these fields and then a state. It is named by its offset in the array.
  private static final int PARENT = 0;
  private static final int ACTION = 1;
  private static final int VALUE = 2;
  private static final int LEFT = 3;
  private static final int COST = 4;
  private static final int EXTRA = 5;
  private static final int STATE = 6;

  /** One pause more weighs more than making many breaks into rests. */
  private static final int PAUSE_COST = 1 << 10;

  /** A pause is lengthened to at most so many times its length. */
  private static final int LONGEST = 32;

  private final InternalClocks clocks;
  private final Pause[] pauses;
  private final boolean countPauses;
  private final boolean hurried;
  private final boolean lengthens;
  private final int approach;
  private final int lead;
  private final int stride;
  private final Beam beam;
  private int breadth;
  private final Labels halted = new Labels();
  private final Labels served = new Labels();
  private final Watch watch = new Watch();
  private int[] labels;
  private int end;

  /** Whether the label in hand has found no way to drive on. */
  private boolean stranded;

  /**
   * The window that the label in hand is to serve in, and the latest start that is still of use.
   */
  private int window;

  private int lastStart;

  /** With {@code countPauses}, a label is kept as long as it has paused less than its betters. */
  public AuxiliaryNetwork(Clocks given, boolean countPauses) {
    this(given, countPauses, false);
  }

  private AuxiliaryNetwork(Clocks given, boolean countPauses, boolean hurried) {
    this.clocks = InternalClocks.of(given);
    this.pauses = clocks.pauses().toArray(Pause[]::new);
    this.hurried = hurried;
    this.countPauses = countPauses;
    this.lengthens = pauses.length > 0 && clocks.lengthens();
    this.approach = clocks.approach();
    this.lead = clocks.lead();
    this.beam = clocks.beam();
    this.breadth = beam.breadth();
    this.stride = STATE + clocks.width();
    this.labels = new int[32 * stride];
  }

  /**
   * The network of the solvers. Where the clocks have an {@link InternalClocks#approach}, it pauses
   * there, or before the service, only to fill a wait.
   */
  public static AuxiliaryNetwork hurried(Clocks clocks) {
    return new AuxiliaryNetwork(clocks, false, true);
  }

  /** A network that begins with a rested driver. */
  public static AuxiliaryNetwork from(Clocks clocks, int time, boolean countPauses) {
    int[] rested = new int[clocks.width()];
    clocks.start(rested, 0, time);
    AuxiliaryNetwork network = new AuxiliaryNetwork(clocks, countPauses);
    network.start(rested, 0);
    return network;
  }

  /** Keeps so many times as many labels as the {@link Beam} of the clocks does. */
  public AuxiliaryNetwork widened(int times) {
    breadth *= times;
    return this;
  }

  /** Forgets all labels, and begins with one driver. */
  public void start(int[] state, int at) {
    Arrays.fill(labels, 0, STATE, 0);
    System.arraycopy(state, at, labels, STATE, clocks.width());
    end = stride;
    served.size = 0;
    served.add(0);
  }

  /** Takes the labels at the last stop along a leg. Returns whether any serves the next. */
  public boolean advance(Leg leg) {
    // None of them dominates another.
    for (int i = 0; i < served.size; i++) {
      halted.add(child(served.items[i], Action.DRIVE, 0));
      labels[halted.items[i] + LEFT] = leg.travel();
    }
    served.size = 0;
    while (halted.size > 0) {
      int label = halted.removeFurthest();
      lastStart = leg.lastStart();
      if (labels[label + LEFT] == 0) {
        arrive(label, leg);
      } else if (slack(label, leg) >= 0) {
        stranded = true;
        proceed(label, leg);
        pause(label, 0, leg);
        if (stranded && lengthens) {
          sitOut(label, leg);
        }
      }
    }
    return served.size > 0;
  }

  /** Drops the labels with which no route may end, and returns whether any is left. */
  public boolean end() {
    for (int i = served.size - 1; i >= 0; i--) {
      if (!clocks.mayEnd(labels, served.items[i] + STATE)) {
        served.remove(i);
      }
    }
    return served.size > 0;
  }

  /** The number of states at the last stop. None dominates another, unless pauses are counted. */
  public int size() {
    return served.size;
  }

  /** Copies one of them. */
  public void copy(int index, int[] state, int at) {
    System.arraycopy(labels, served.items[index] + STATE, state, at, stride - STATE);
  }

  /** When the service at the last stop can be over. */
  public int earliestTime() {
    return labels[earliest() + STATE];
  }

  /** The earliest label at the last stop; among equals, the one that paused least. */
  private int earliest() {
    int best = served.items[0];
    for (int i = 1; i < served.size; i++) {
      int label = served.items[i];
      int later = labels[label + STATE] - labels[best + STATE];
      if (later < 0 || (later == 0 && labels[label + COST] < labels[best + COST])) {
        best = label;
      }
    }
    return best;
  }

  /** The steps that lead to {@link #earliestTime}. */
  public List<Step> earliestPath() {
    return pathTo(earliest());
  }

  /** When each service on that path ends, unless a later step puts it off. */
  @SuppressWarnings("EnumOrdinal") // See child.
  public int[] earliestEnds() {
    IntStream.Builder ends = IntStream.builder();
    for (int label = earliest(); label != 0; label = labels[label + PARENT]) {
      if (labels[label + ACTION] == Action.SERVE.ordinal()) {
        ends.add(labels[label + STATE]);
      }
    }
    return ends.build().sorted().toArray();
  }

  /** The steps that lead to this state at the last stop; null if none do. */
  public @Nullable List<Step> pathTo(int[] state) {
    for (int i = 0; i < served.size; i++) {
      int own = served.items[i] + STATE;
      if (Arrays.equals(labels, own, own + state.length, state, 0, state.length)) {
        return pathTo(served.items[i]);
      }
    }
    return null;
  }

  private List<Step> pathTo(int last) {
    List<Step> path = new ArrayList<>();
    Action[] actions = Action.values();
    for (int label = last; label != 0; label = labels[label + PARENT]) {
      path.add(
          new Step(actions[labels[label + ACTION]], labels[label + VALUE], labels[label + EXTRA]));
    }
    Collections.reverse(path);
    return path;
  }

  /** Serves in each window: at once and, where that may gain something, after a pause. */
  private void arrive(int label, Leg leg) {
    int time = labels[label + STATE];
    for (window = 0;
        window < leg.windows() && Math.max(time, leg.open(window)) <= lastStart;
        window++) {
      if (time <= leg.close(window)) {
        serve(label, leg);
        if (leg.open(window) > time
            || (approach > 0 && !hurried)
            || !clocks.servesAtOnce(labels, label + STATE, leg.service())) {
          pause(label, 0, leg);
        }
      }
    }
  }

  private boolean approaches(int label, Leg leg) {
    return approach > 0
        && (!hurried || labels[label + STATE] + labels[label + LEFT] < leg.open(leg.windows() - 1));
  }

  private int slack(int label, Leg leg) {
    int left = labels[label + LEFT];
    return (left == 0 ? Math.min(lastStart, leg.close(window)) : lastStart)
        - labels[label + STATE]
        - left;
  }

  private void pause(int label, int firstKind, Leg leg) {
    int left = labels[label + LEFT];
    int wait =
        left > 0 && !hurried
            ? Leg.NEVER
            : leg.open(left > 0 ? leg.windows() - 1 : window) - labels[label + STATE] - left;
    IntPredicate worthTrying = clocks.worthTrying(labels, label + STATE, left, Math.max(0, wait));
    for (int kind = firstKind; kind < pauses.length; kind++) {
      Pause pause = pauses[kind];
      if (!worthTrying.test(kind)) {
        continue;
      }
      int ticks = clocks.pauseLength(labels, label + STATE, kind);
      if (ticks > slack(label, leg)) {
        continue;
      }
      int next = child(label, Action.PAUSE, kind);
      if (countPauses && pause.length() > 0) {
        labels[next + COST] += PAUSE_COST + (pause.type() == Activity.Type.REST ? 1 : 0);
      }
      if (clocks.pause(labels, next + STATE, kind, ticks)) {
        proceed(next, leg);
        if (pause.length() == 0) {
          pause(next, kind + 1, leg);
        }
      }
    }
  }

  /** Lengthens the longest kind of pause until the driver may drive, as on the next day. */
  private void sitOut(int label, Leg leg) {
    List<Pause> all = clocks.pauses();
    int kind = all.lastIndexOf(Collections.max(all, Comparator.comparingInt(Pause::length)));
    int least = clocks.pauseLength(labels, label + STATE, kind);
    int most = (int) Math.min(slack(label, leg), (long) LONGEST * pauses[kind].length());
    int next = child(label, Action.PAUSE, kind);
    int low;
    int high = least;
    do {
      if (high >= most) {
        return;
      }
      low = high;
      high = Math.min(most, high + pauses[kind].length());
    } while (!revives(next, high));
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (revives(next, middle)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    revives(next, high);
    labels[next + EXTRA] = high - least;
    labels[next + COST] += countPauses ? PAUSE_COST : 0;
    proceed(next, leg);
  }

  /** Makes a pause last so long, and returns whether the driver may then drive. */
  private boolean revives(int pause, int ticks) {
    System.arraycopy(labels, labels[pause + PARENT] + STATE, labels, pause + STATE, clocks.width());
    return clocks.pause(labels, pause + STATE, labels[pause + VALUE], ticks)
        && clocks.drivable(labels, pause + STATE) > 0;
  }

  private void proceed(int label, Leg leg) {
    if (labels[label + LEFT] == 0) {
      serve(label, leg);
      return;
    }
    int nextHalt = Math.max(1, labels[label + LEFT] - (approaches(label, leg) ? approach : 0));
    int ticks = Math.min(nextHalt, clocks.drivable(labels, label + STATE));
    if (ticks > 0) {
      stranded = false;
      int next = child(label, Action.DRIVE, ticks);
      labels[next + LEFT] -= ticks;
      clocks.drive(labels, next + STATE, ticks);
      // Under a beam a lead counts as a rest, which would drop all who paused in the approach.
      if (labels[next + LEFT] < approach && !beam.equals(Beam.NONE)) {
        halted.add(next);
      } else if (!halted.offer(next)) {
        end = next;
      }
    }
  }

  private void serve(int label, Leg leg) {
    int next = child(label, Action.SERVE, window);
    boolean legal =
        clocks.serve(labels, next + STATE, leg.open(window), leg.close(window), leg.service());
    int start = labels[next + STATE] - leg.service();
    lastStart = legal ? Math.min(lastStart, start + lead) : lastStart;
    if (!legal || start > leg.lastStart() || !served.offer(next)) {
      end = next;
    }
  }

  @SuppressWarnings("EnumOrdinal") // Read back through values(), in this class only.
  private int child(int parent, Action action, int value) {
    if (end + stride > labels.length) {
      labels = Arrays.copyOf(labels, 2 * labels.length);
    }
    int label = end;
    end += stride;
    System.arraycopy(labels, parent, labels, label, stride);
    labels[label + PARENT] = parent;
    labels[label + ACTION] = action.ordinal();
    labels[label + VALUE] = value;
    labels[label + EXTRA] = 0;
    return label;
  }

  private boolean dominates(int first, int second) {
    return labels[first + LEFT] == labels[second + LEFT]
        && labels[first + COST] <= labels[second + COST]
        && clocks.dominates(labels, first + STATE, labels, second + STATE);
  }

  /** Labels of which none dominates another. */
  private final class Labels {
    private int[] items = new int[16];
    private int size;

    /** Returns whether it is kept. */
    boolean offer(int label) {
      watch.count(1 + size);
      for (int i = size - 1; i >= 0; i--) {
        if (dominates(items[i], label)) {
          return false;
        }
        if (dominates(label, items[i])) {
          remove(i);
        }
      }
      add(label);
      if (size > 2 * breadth) {
        Arrays.setAll(items, i -> items[i] + STATE);
        beam.thin(labels, items, size, breadth, state -> labels[state - STATE + LEFT]);
        Arrays.setAll(items, i -> items[i] - STATE);
        size = breadth;
      }
      return true;
    }

    void add(int label) {
      if (size == items.length) {
        items = Arrays.copyOf(items, 2 * size);
      }
      items[size++] = label;
    }

    int remove(int index) {
      int label = items[index];
      items[index] = items[--size];
      return label;
    }

    int removeFurthest() {
      int furthest = 0;
      for (int i = 1; i < size; i++) {
        if (labels[items[i] + LEFT] > labels[items[furthest] + LEFT]) {
          furthest = i;
        }
      }
      return remove(furthest);
    }
  }
}
