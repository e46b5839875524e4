package org.longhaul.pricing.internal.network;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.BitSet;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.rules.Clocks;

/**
 * The settled labels of a forward search. Labels are compared only at one node, so with the same
 * loads on board, and no triangle inequality is assumed.
 */
final class ForwardDominance {
  // The ints of an entry. A copy of the driver's state comes last.
  private static final int LABEL = 0;
  private static final int WORTH = 1; // the bits of a float
  private static final int STATE = 2;

  private final int stride;
  private final ForwardLabels labels;
  private final Clocks clocks;
  private final Restrictions restrictions;
  private final VehicleFamily family;
  private final long[] critical;

  /** The critical requests that the label at hand can still take on. */
  private final long[] compared;

  private final boolean perRequestSet;

  private final Long2IntOpenHashMap head = new Long2IntOpenHashMap();

  /**
   * The settled labels, in a block for each key: their number, and an entry for each. A block moves
   * to the end when it is full, which is at each power of two.
   */
  private int[] blocks = new int[1024];

  private int used;

  /**
   * Starts with no labels.
   *
   * @param critical a label dominates only if it has served no more of those still open
   * @param perRequestSet a label dominates only with the same group and the same requests served
   */
  ForwardDominance(
      PricedNetwork priced, ForwardLabels labels, BitSet critical, boolean perRequestSet) {
    this.labels = labels;
    this.stride = STATE + priced.network().family.clocks.width();
    this.clocks = priced.network().family.clocks;
    this.restrictions = priced.restrictions();
    this.family = priced.network().family;
    this.critical = critical.toLongArray();
    this.compared = new long[this.critical.length];
    this.perRequestSet = perRequestSet;

    head.defaultReturnValue(ForwardLabels.NONE);
  }

  /** Settles the label unless a settled one dominates it. */
  boolean settle(int label) {
    long key = key(labels, label);
    int first = head.get(key);
    int dominator = scan(first, labels, label);
    if (dominator != ForwardLabels.NONE) {
      labels.ints[label * labels.stride + ForwardLabels.DOMINATOR] = dominator;
      return false;
    }
    int count = first == ForwardLabels.NONE ? 0 : blocks[first];
    if ((count & (count - 1)) == 0) {
      first = arc(first, count);
      head.put(key, first);
    }
    int at = first + 1 + blocks[first]++ * stride;
    blocks[at + LABEL] = label;
    blocks[at + WORTH] = Float.floatToRawIntBits(worth(labels, label));
    System.arraycopy(labels.ints, labels.stateAt(label), blocks, at + STATE, stride - STATE);
    return true;
  }

  private int arc(int block, int count) {
    int moved = used;
    used += 1 + Math.max(1, 2 * count) * stride;
    if (used > blocks.length) {
      blocks = Arrays.copyOf(blocks, Math.max(used, blocks.length + blocks.length / 2));
    }
    if (count > 0) {
      System.arraycopy(blocks, block, blocks, moved, 1 + count * stride);
    }
    return moved;
  }

  /** The last settled label, and so the least promising, that dominates one of another search. */
  int dominator(ForwardLabels others, int other) {
    return scan(head.get(key(others, other)), others, other);
  }

  private int scan(int first, ForwardLabels others, int other) {
    if (first == ForwardLabels.NONE) {
      return ForwardLabels.NONE;
    }
    narrowTo(others, other);
    int state = others.stateAt(other);
    float worth = worth(others, other);
    Wages wages = family.wages;
    for (int at = first + 1 + (blocks[first] - 1) * stride; at > first; at -= stride) {
      if (Float.intBitsToFloat(blocks[at + WORTH]) >= worth
          && (wages == null
              ? clocks.dominates(blocks, at + STATE, others.ints, state)
              : wages.clocks().keepsUp(blocks, at + STATE, others.ints, state))
          && dominates(blocks[at + LABEL], others, other)) {
        return blocks[at + LABEL];
      }
    }
    return ForwardLabels.NONE;
  }

  /** Rounding keeps the order, so a dominator is worth no less. */
  private float worth(ForwardLabels of, int label) {
    return (float) (perRequestSet ? of.values[label] + of.paid[label] : of.values[label]);
  }

  /** Equal keys are a hint only: {@link #dominates} compares all that goes into them. */
  private long key(ForwardLabels of, int label) {
    long key = of.get(label, ForwardLabels.NODE);
    if (perRequestSet) {
      key |= (long) of.get(label, ForwardLabels.GROUP) << 32;
      for (int w = 0; w < of.words; w++) {
        key = HashCommon.murmurHash3(key) + of.served[label * of.words + w];
      }
    }
    return key;
  }

  /** Compares all but the drivers. */
  private boolean dominates(int label, ForwardLabels others, int other) {
    return (perRequestSet ? cheaperTwin(label, other) : ahead(label, others, other))
        && labels.asRoomy(label, others, other)
        && restrictions
            .paths()
            .covers(labels.get(label, ForwardLabels.PATH), others.get(other, ForwardLabels.PATH))
        && sameSuccessors(
            labels.get(label, ForwardLabels.STOP), others.get(other, ForwardLabels.STOP));
  }

  private boolean ahead(int label, ForwardLabels others, int other) {
    return labels.values[label] >= others.values[other]
        && servedNoMore(label, others, other)
        && labels.lead(label, others, other) >= 0;
  }

  /** Of two routes for the same requests a plan wants the cheaper, whatever the cuts charge. */
  private boolean cheaperTwin(int label, int other) {
    return labels.values[label] + labels.paid[label] - labels.wageRisk(label, labels, other)
            >= labels.values[other] + labels.paid[other]
        && alike(label, labels, other);
  }

  private boolean sameSuccessors(int first, int second) {
    return first == second || !(restrictions.isTail(first) || restrictions.isTail(second));
  }

  private boolean servedNoMore(int label, ForwardLabels others, int other) {
    int words = labels.words;
    for (int w = 0; w < compared.length; w++) {
      long extra = labels.served[label * words + w] & ~others.served[other * words + w];
      if ((extra & compared[w]) != 0) {
        return false;
      }
    }
    return true;
  }

  private boolean alike(int label, ForwardLabels others, int other) {
    int words = labels.words;
    for (int w = 0; w < words; w++) {
      if (labels.served[label * words + w] != others.served[other * words + w]) {
        return false;
      }
    }
    return labels.get(label, ForwardLabels.NODE) == others.get(other, ForwardLabels.NODE)
        && labels.get(label, ForwardLabels.GROUP) == others.get(other, ForwardLabels.GROUP);
  }

  private void narrowTo(ForwardLabels of, int label) {
    long[] open = family.openAt(of.ints[of.stateAt(label)]);
    for (int w = 0; w < compared.length; w++) {
      compared[w] = critical[w] & open[w];
    }
  }
}
