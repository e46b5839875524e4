package org.longhaul.experiments.internal;

import java.math.BigInteger;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders names as people do, with runs of digits as numbers: 1D20R comes before 1D100R. */
public final class NaturalOrder {
  private static final Pattern PART = Pattern.compile("(\\d+)|\\D+");

  private NaturalOrder() {}

  public static int compare(String first, String second) {
    Matcher a = PART.matcher(first);
    Matcher b = PART.matcher(second);
    while (true) {
      boolean moreA = a.find();
      boolean moreB = b.find();
      if (!moreA || !moreB) {
        return moreA == moreB ? first.compareTo(second) : Boolean.compare(moreA, moreB);
      }
      int order =
          a.group(1) != null && b.group(1) != null
              ? new BigInteger(a.group()).compareTo(new BigInteger(b.group()))
              : a.group().compareTo(b.group());
      if (order != 0) {
        return order;
      }
    }
  }
}
