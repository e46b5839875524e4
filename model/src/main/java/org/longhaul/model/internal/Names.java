package org.longhaul.model.internal;

import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Ids and keys in messages. */
public final class Names {
  private static final int LONGEST_SHOWN = 80;
  private static final int MOST_LISTED = 16;

  /** In the id of the place at which a replanning finds a truck between two stops. */
  public static final String ON_THE_ROAD = "-on-the-road";

  private Names() {}

  /** The candidate that the word is most likely a slip for, or null if none is close. */
  public static @Nullable String nearest(String word, Collection<String> candidates) {
    String typed = plain(word);
    String best = null;
    int least = Integer.MAX_VALUE;
    for (String candidate : candidates) {
      String known = plain(candidate);
      int edits = edits(typed, known);
      boolean contained =
          Math.min(typed.length(), known.length()) >= 3
              && (typed.contains(known.replaceFirst("(?<=...)s$", "")) || known.contains(typed));
      boolean close =
          contained || edits <= Math.max(1, Math.max(typed.length(), known.length()) * 2 / 5);
      if (close && edits < least) {
        best = candidate;
        least = edits;
      }
    }
    return best;
  }

  /** A line to end a message with: the nearest candidate, or else all of them if they are few. */
  public static String hint(String word, Collection<String> candidates) {
    String nearest = nearest(word, candidates);
    if (nearest != null) {
      return "\nDid you mean " + quote(nearest) + "?";
    }
    return candidates.isEmpty() || candidates.size() > MOST_LISTED
        ? ""
        : "\nUse one of: " + String.join(", ", candidates) + ".";
  }

  /** The text in quotes, cut if it is long, without characters that would steer a terminal. */
  public static String quote(String text) {
    return "\""
        + cut(text).replaceAll("\\p{Cc}", "?")
        + (text.length() > LONGEST_SHOWN ? "...\"" : "\"");
  }

  private static String cut(String text) {
    return text.substring(0, Math.min(text.length(), LONGEST_SHOWN));
  }

  private static String plain(String text) {
    return cut(text).toLowerCase(Locale.ROOT).replace("_", "").replace("-", "").replace(" ", "");
  }

  /** The least insertions, deletions, replacements and swaps of neighbours that turn a into b. */
  public static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, 1 + Math.min(cost[i - 1][j], cost[i][j - 1]));
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
