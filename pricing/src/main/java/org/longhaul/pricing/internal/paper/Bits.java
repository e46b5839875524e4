package org.longhaul.pricing.internal.paper;

/** Sets of requests, each a run of words from some offset of a shared array. */
final class Bits {
  private Bits() {}

  static int words(int members) {
    return (members + 63) >>> 6;
  }

  static boolean has(long[] set, int at, int member) {
    return (set[at + (member >>> 6)] & 1L << member) != 0;
  }

  static void add(long[] set, int at, int member) {
    set[at + (member >>> 6)] |= 1L << member;
  }

  static void remove(long[] set, int at, int member) {
    set[at + (member >>> 6)] &= ~(1L << member);
  }

  static boolean subset(long[] small, int smallAt, long[] large, int largeAt, int words) {
    for (int word = 0; word < words; word++) {
      if ((small[smallAt + word] & ~large[largeAt + word]) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Writes the members in rising order and returns their number. */
  static int list(long[] set, int at, int words, int[] members) {
    int count = 0;
    for (int word = 0; word < words; word++) {
      for (long left = set[at + word]; left != 0; left &= left - 1) {
        members[count++] = word << 6 | Long.numberOfTrailingZeros(left);
      }
    }
    return count;
  }
}
