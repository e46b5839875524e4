package org.longhaul.pricing.internal.network;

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
  private final Labels labels;
  private final Clocks clocks;
  private final Restrictions restrictions;
  private final long[] compared;
  private final boolean perRequestSet;
  private final int mostPerNode;
  private final Long2IntOpenHashMap head = new Long2IntOpenHashMap();
  private final IntArrayList settled = new IntArrayList();
  private final IntArrayList next = new IntArrayList();

  /**
   * Starts with no labels.
   *
   * @param compared a label dominates only if it has served no more of these requests
   * @param perRequestSet a label dominates only with the same group and the same requests served
   * @param mostPerNode further labels at a node count as dominated
   */
  Dominance(Pass pass, Labels labels, BitSet compared, boolean perRequestSet, int mostPerNode) {
    this.labels = labels;
    this.clocks = pass.network().fleet.clocks;
    this.restrictions = pass.restrictions();
    this.compared = compared.toLongArray();
    this.perRequestSet = perRequestSet;
    this.mostPerNode = mostPerNode;
    head.defaultReturnValue(Labels.NONE);
  }

  /** Settles the label unless a settled one dominates it. */
  boolean settle(int label) {
    long key = key(label);
    int first = head.get(key);
    int seen = 0;
    for (int at = first; at != Labels.NONE; at = next.getInt(at)) {
      if (++seen >= mostPerNode || dominates(settled.getInt(at), label)) {
        return false;
      }
    }
    head.put(key, settled.size());
    settled.add(label);
    next.add(first);
    return true;
  }

  /** Equal keys are a hint only: {@link #dominates} compares all that goes into them. */
  private long key(int label) {
    long key = labels.get(label, Labels.NODE);
    if (perRequestSet) {
      key |= (long) labels.get(label, Labels.GROUP) << 32;
      for (int w = 0; w < labels.words; w++) {
        key = HashCommon.murmurHash3(key) + labels.served[label * labels.words + w];
      }
    }
    return key;
  }

  private boolean dominates(int first, int second) {
    return labels.values[first] >= labels.values[second]
        && (perRequestSet ? alike(first, second) : servedNoMore(first, second))
        && clocks.dominates(labels.ints, labels.stateAt(first), labels.ints, labels.stateAt(second))
        && labels.asRoomy(first, second)
        && sameSuccessors(labels.get(first, Labels.STOP), labels.get(second, Labels.STOP));
  }

  private boolean sameSuccessors(int first, int second) {
    return first == second || !(restrictions.isTail(first) || restrictions.isTail(second));
  }

  private boolean servedNoMore(int first, int second) {
    long[] served = labels.served;
    for (int w = 0; w < compared.length; w++) {
      long extra = served[first * labels.words + w] & ~served[second * labels.words + w];
      if ((extra & compared[w]) != 0) {
        return false;
      }
    }
    return true;
  }

  private boolean alike(int first, int second) {
    for (int w = 0; w < labels.words; w++) {
      if (labels.served[first * labels.words + w] != labels.served[second * labels.words + w]) {
        return false;
      }
    }
    return labels.get(first, Labels.NODE) == labels.get(second, Labels.NODE)
        && labels.get(first, Labels.GROUP) == labels.get(second, Labels.GROUP);
  }
}
