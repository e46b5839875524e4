package org.longhaul.pricing.internal.network;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The routes above a floor under looser rules, as a finished exact search has met them. A search
 * under tighter rules, at the same prices, follows each of its own labels through those of that
 * search, and steps over to the dominating label wherever one was dropped. So it extends no label
 * that the looser rules already rule out.
 *
 * <p>A <em>trail</em> is the loose labels that stand for one order of stops, one for each driver
 * state, and how far that order is behind each.
 */
final class LooseRoutes {
  /** The trail of an order of stops that no route above the floor begins with. */
  static final int LOST = -1;

  private final ForwardLabels labels;
  private final double[] through;
  private final double floor;

  /** By label, as linked lists: the children that lead above the floor. */
  private final int[] firstChild;

  private final int[] nextChild;

  /** By trail: its entries, as a range that ends where the next one's begins. */
  private final IntArrayList firstEntry = IntArrayList.of(0);

  private final IntArrayList entryLabel = new IntArrayList();
  private final DoubleArrayList entryLag = new DoubleArrayList();

  /** See {@link ExactCompletions} for {@code through}. */
  LooseRoutes(ForwardLabels labels, double[] through, double floor) {
    this.labels = labels;
    this.through = through;
    this.floor = floor;
    firstChild = new int[through.length];
    nextChild = new int[through.length];
    Arrays.fill(firstChild, ForwardLabels.NONE);
    for (int label = 0; label < through.length; label++) {
      int parent = labels.get(label, ForwardLabels.PARENT);
      if (parent != ForwardLabels.NONE && through[label] > floor) {
        nextChild[label] = firstChild[parent];
        firstChild[parent] = label;
      }
    }
  }

  /** The trail of a group's empty route. */
  int start(int group) {
    for (int label = 0; label < through.length; label++) {
      if (labels.get(label, ForwardLabels.PARENT) == ForwardLabels.NONE
          && labels.get(label, ForwardLabels.GROUP) == group) {
        enter(label, 0);
        break;
      }
    }
    return close();
  }

  /** The trail after one more stop. */
  int next(int trail, int stop) {
    for (int entry = firstEntry.getInt(trail); entry < firstEntry.getInt(trail + 1); entry++) {
      for (int child = firstChild[entryLabel.getInt(entry)];
          child != ForwardLabels.NONE;
          child = nextChild[child]) {
        if (labels.get(child, ForwardLabels.STOP) == stop) {
          int dominator = labels.get(child, ForwardLabels.DOMINATOR);
          double lag = entryLag.getDouble(entry);
          if (dominator == ForwardLabels.NONE) {
            enter(child, lag);
          } else {
            enter(dominator, lag + labels.lead(dominator, labels, child));
          }
        }
      }
    }
    return close();
  }

  /** No route that begins with the trail's stops has a greater reduced profit. */
  double promise(int trail) {
    double promise = floor;
    for (int entry = firstEntry.getInt(trail); entry < firstEntry.getInt(trail + 1); entry++) {
      promise = Math.max(promise, through[entryLabel.getInt(entry)] - entryLag.getDouble(entry));
    }
    return promise;
  }

  long bytes() {
    return labels.size() * labels.bytesEach();
  }

  private void enter(int label, double lag) {
    if (through[label] - lag > floor) {
      int entry = firstEntry.topInt();
      while (entry < entryLabel.size() && entryLabel.getInt(entry) != label) {
        entry++;
      }
      if (entry == entryLabel.size()) {
        entryLabel.add(label);
        entryLag.add(lag);
      }
      entryLag.set(entry, Math.min(lag, entryLag.getDouble(entry)));
    }
  }

  private int close() {
    if (entryLabel.size() == firstEntry.topInt()) {
      return LOST;
    }
    firstEntry.add(entryLabel.size());
    return firstEntry.size() - 2;
  }
}
