package org.longhaul.pricing.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.scheduling.internal.routes.Stretch;

/**
 * The {@link Stretch}es that no route may have (Villeneuve and Desaulniers 2005). They form Aho and
 * Corasick's automaton, so all that a label needs is one <em>state</em>: its longest ending with
 * which a forbidden path begins. One thread uses it at a time.
 */
public final class ForbiddenPaths {
  /** The state after a whole forbidden path. */
  public static final int BARRED = -1;

  /**
   * The symbol of a route's end. Those of the groups' starts come below it, and the stops above.
   */
  public static final int END = -1;

  private final Problem problem;

  /** The first states are the empty paths of the kinds. */
  private final int kinds;

  private final Long2IntOpenHashMap children = new Long2IntOpenHashMap();

  // By state.
  private final IntArrayList parents = new IntArrayList();
  private final IntArrayList symbols = new IntArrayList();
  private final IntArrayList depths = new IntArrayList();
  private final BitSet barred = new BitSet();

  /** By state: that of its longest proper ending. Out of date while it is too short. */
  private int[] endings = {};

  private final Set<Tour> reserved = new HashSet<>();
  private int size;

  public ForbiddenPaths(Problem problem) {
    this.problem = problem;
    kinds = problem.kinds().length;
    children.defaultReturnValue(BARRED);
  }

  /** How many paths are forbidden. */
  public int size() {
    return size;
  }

  public void add(Stretch stretch) {
    int state = problem.groups()[stretch.group()].kind();
    state = stretch.starts() ? grow(state, startOf(stretch.group())) : state;
    for (int stop : stretch.stops()) {
      state = grow(state, stop);
    }
    barred.set(stretch.ends() ? grow(state, END) : state);
    endings = new int[0];
    size++;
  }

  /** Forbids a whole route to labels, but still {@link #allows} it. */
  public void reserve(Tour tour) {
    add(new Stretch(tour.group(), tour.stops(), true, true));
    reserved.add(tour);
  }

  /** The state of a group's empty route. */
  public int start(int group) {
    return next(problem.groups()[group].kind(), startOf(group));
  }

  /** The state after one more stop, or the {@link #END}. */
  public int next(int state, int symbol) {
    if (size == 0) {
      return state;
    }
    link();
    int next = longest(state, symbol);
    return barred.get(next) ? BARRED : next;
  }

  /** Whether all that may follow the second state may follow the first. */
  public boolean covers(int first, int second) {
    link();
    int ending = second;
    while (ending != first && ending >= kinds) {
      ending = endings[ending - kinds];
    }
    return ending == first;
  }

  public boolean allows(Tour tour) {
    int state = start(tour.group());
    for (int i = 0; i < tour.stops().length && size > 0 && state != BARRED; i++) {
      state = next(state, tour.stops()[i]);
    }
    return (state != BARRED && next(state, END) != BARRED) || reserved.contains(tour);
  }

  private static int startOf(int group) {
    return END - 1 - group;
  }

  private int grow(int state, int symbol) {
    int child = children.get(key(state, symbol));
    if (child == BARRED) {
      child = kinds + parents.size();
      children.put(key(state, symbol), child);
      depths.add(state < kinds ? 1 : depths.getInt(state - kinds) + 1);
      parents.add(state);
      symbols.add(symbol);
    }
    return child;
  }

  private int longest(int state, int symbol) {
    for (int ending = state; ; ending = endings[ending - kinds]) {
      int child = children.get(key(ending, symbol));
      if (child != BARRED || ending < kinds) {
        return child != BARRED ? child : ending;
      }
    }
  }

  /** Finds the endings, those of the shortest paths first. */
  private void link() {
    if (endings.length == parents.size()) {
      return;
    }
    endings = new int[parents.size()];
    int[] order = IntStream.range(0, endings.length).toArray();
    IntArrays.radixSort(depths.toIntArray(), order);
    for (int i : order) {
      int parent = parents.getInt(i);
      endings[i] = parent < kinds ? parent : longest(endings[parent - kinds], symbols.getInt(i));
      barred.set(kinds + i, barred.get(kinds + i) || barred.get(endings[i]));
    }
  }

  private static long key(int state, int symbol) {
    return (long) state << 32 | (symbol & 0xffffffffL);
  }
}
