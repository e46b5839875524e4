package org.longhaul.experiments.internal.campaigns;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.longhaul.experiments.internal.runs.Configuration;

/**
 * Guesses how long the runs that are left will take. A run is expected to last as long as the
 * latest of its configuration, and the pace so far turns that work into wall time.
 */
public final class TimeLeft {
  /** A rough figure will do, as the pace corrects it. */
  private static final double START_UP_SECONDS = 1;

  /** Instances come in order of name, which often is of size, so old runs say little. */
  private static final double LEAST_WEIGHT = 0.1;

  private static final class Share {
    int left;
    int seen;
    double mean;
    double limit = Double.POSITIVE_INFINITY;
  }

  private final Map<String, Share> shares = new HashMap<>();
  private final int slots;
  private int finished;
  private double work;

  public TimeLeft(int slots) {
    this.slots = slots;
  }

  public void expect(Configuration configuration) {
    Share share = shareOf(configuration.name());
    share.left++;
    share.limit = Objects.requireNonNullElse(configuration.timeLimit(), Double.POSITIVE_INFINITY);
  }

  /** Learns from a run, be it of an earlier day. */
  void learn(String configuration, double seconds) {
    Share share = shareOf(configuration);
    share.seen++;
    share.mean += (seconds - share.mean) * Math.max(LEAST_WEIGHT, 1.0 / share.seen);
  }

  public void finish(String configuration, double seconds) {
    learn(configuration, seconds);
    shareOf(configuration).left--;
    finished++;
    work += seconds + START_UP_SECONDS;
  }

  /** If every run takes its whole time limit; possibly infinite. */
  public double longest() {
    return shares.values().stream()
            .filter(share -> share.left > 0)
            .mapToDouble(share -> share.left * (share.limit + START_UP_SECONDS))
            .sum()
        / slots;
  }

  /** The seconds left, once a run has finished and so many have passed. */
  public double after(double elapsed) {
    double left = 0;
    for (Share share : shares.values()) {
      double unseen =
          Double.isFinite(share.limit) ? share.limit + START_UP_SECONDS : work / finished;
      left += share.left * (share.seen > 0 ? share.mean + START_UP_SECONDS : unseen);
    }
    // Until each slot has finished a run, the others' work does not show.
    return left * elapsed / (work * Math.max(1, (double) slots / finished));
  }

  private Share shareOf(String configuration) {
    return shares.computeIfAbsent(configuration, name -> new Share());
  }
}
