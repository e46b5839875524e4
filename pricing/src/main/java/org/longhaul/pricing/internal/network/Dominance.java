package org.longhaul.pricing.internal.network;

import java.util.Arrays;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.BitSet;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.rules.Clocks;

/**
 * The settled labels of a forward search. Labels are compared only at one node, so with the same
 * loads on board, and no triangle inequality is assumed.
 */
final class Dominance {
  // The ints of an entry.
 private static final int LABEL = 0;
 private static final int NEXT = 1;
 private static final int TIME = 2;
 private static final int WORTH = 3; // the bits of a float
 private static final int ENTRY = 4;

 private final Labels labels;
  private final Clocks clocks;
  private final Restrictions restrictions;
  private final Fleet fleet;
 private final long[] critical;

 /** The critical requests that the label at hand can still take on. */
 private final long[] compared;
  private final boolean perRequestSet;
  
  private final Long2IntOpenHashMap head = new Long2IntOpenHashMap();
  /** The settled labels as linked lists, with what refutes most dominators close at hand. */
 private int[] entries = new int[256 * ENTRY];

 private int used;

/**
   * Starts with no labels.
   *
   * @param critical a label dominates only if it has served no more of those still open
   * @param perRequestSet a label dominates only with the same group and the same requests served
   
   */
  Dominance(Pass pass, Labels labels, BitSet critical, boolean perRequestSet) {
    this.labels = labels;
    this.clocks = pass.network().fleet.clocks;
    this.restrictions = pass.restrictions();
    this.fleet = pass.network().fleet;
 this.critical = critical.toLongArray();
 this.compared = new long[this.critical.length];
    this.perRequestSet = perRequestSet;
    
    head.defaultReturnValue(Labels.NONE);
  }

  /** Settles the label unless a settled one dominates it. */
  boolean settle(int label) {
    long key = key(labels, label);
    int first = head.get(key);
    int dominator = scan(first, labels, label);
    if (dominator != Labels.NONE) {
      labels.ints[label * labels.stride + Labels.DOMINATOR] = dominator;
      return false;
    }
    if (used == entries.length) {
      entries = Arrays.copyOf(entries, 2 * used);
    }
    entries[used + LABEL] = label;
    entries[used + NEXT] = first;
    entries[used + TIME] = labels.ints[labels.stateAt(label)];
    entries[used + WORTH] = Float.floatToRawIntBits(worth(labels, label));
    head.put(key, used);
    used += ENTRY;
    return true;
  }

  /** The last settled label, and so the least promising, that dominates one of another search. */
  int dominator(Labels others, int other) {
    return scan(head.get(key(others, other)), others, other);
  }

  private int scan(int first, Labels others, int other) {
    if (first == Labels.NONE) {
      return Labels.NONE;
    }
    narrowTo(others, other);
    int time = others.ints[others.stateAt(other)];
    float worth = worth(others, other);
    for (int at = first; at != Labels.NONE; at = entries[at + NEXT]) {
      if (entries[at + TIME] <= time
          && Float.intBitsToFloat(entries[at + WORTH]) >= worth
          && dominates(entries[at + LABEL], others, other)) {
        return entries[at + LABEL];
      }
    }
    return Labels.NONE;
  }

  /** Rounding keeps the order, so a dominator is worth no less. */
  private float worth(Labels of, int label) {
    return (float) (perRequestSet ? of.values[label] + of.paid[label] : of.values[label]);
  }

/** Equal keys are a hint only: {@link #dominates} compares all that goes into them. */
  private long key(Labels of, int label) {
    long key = of.get(label, Labels.NODE);
    if (perRequestSet) {
      key |= (long) of.get(label, Labels.GROUP) << 32;
      for (int w = 0; w < of.words; w++) {
        key = HashCommon.murmurHash3(key) + of.served[label * of.words + w];
      }
    }
    return key;
  }

  private boolean dominates(int label, Labels others, int other) {
    return (perRequestSet ? cheaperTwin(label, other) : ahead(label, others, other))
        && clocks.dominates(labels.ints, labels.stateAt(label), others.ints, others.stateAt(other))
        && labels.asRoomy(label, others, other)
        && sameSuccessors(labels.get(label, Labels.STOP), others.get(other, Labels.STOP));
  }

  private boolean ahead(int label, Labels others, int other) {
    return labels.values[label] >= others.values[other]
        && servedNoMore(label, others, other)
        && labels.lead(label, others, other) >= 0;
  }

  /** Of two routes for the same requests a plan wants the cheaper, whatever the cuts charge. */
  private boolean cheaperTwin(int label, int other) {
    return labels.values[label] + labels.paid[label] >= labels.values[other] + labels.paid[other]
        && alike(label, labels, other);
  }

  private boolean sameSuccessors(int first, int second) {
    return first == second || !(restrictions.isTail(first) || restrictions.isTail(second));
  }

  private boolean servedNoMore(int label, Labels others, int other) {
    int words = labels.words;
    for (int w = 0; w < compared.length; w++) {
      long extra = labels.served[label * words + w] & ~others.served[other * words + w];
      if ((extra & compared[w]) != 0) {
        return false;
      }
    }
    return true;
  }

  private boolean alike(int label, Labels others, int other) {
    int words = labels.words;
    for (int w = 0; w < words; w++) {
      if (labels.served[label * words + w] != others.served[other * words + w]) {
        return false;
      }
    }
    return labels.get(label, Labels.NODE) == others.get(other, Labels.NODE)
        && labels.get(label, Labels.GROUP) == others.get(other, Labels.GROUP);
  }


 private void narrowTo(Labels of, int label) {
   long[] open = fleet.openAt(of.ints[of.stateAt(label)]);
   for (int w = 0; w < compared.length; w++) {
     compared[w] = critical[w] & open[w];
   }
 }
}
