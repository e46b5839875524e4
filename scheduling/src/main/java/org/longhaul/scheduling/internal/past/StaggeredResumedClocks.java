package org.longhaul.scheduling.internal.past;

import java.util.List;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.internal.Staggered;

/** The resumed form of {@link Staggered} clocks. */
final class StaggeredResumedClocks extends ResumedClocks implements Staggered {
  private final Staggered staggered;
  private final Clocks relaxed;

  StaggeredResumedClocks(
      Staggered inner, Replay replay, List<PastState> readings, int offFrom, Clocks relaxed) {
    super(inner, replay, readings, offFrom);
    this.staggered = inner;
    this.relaxed = relaxed;
  }

  @Override
  public int approach() {
    return staggered.approach();
  }

  /** It has the same readings, so that its paths can be replayed on these clocks. */
  @Override
  public Clocks hasty() {
    Clocks hasty = staggered.hasty();
    return hasty instanceof Staggered alike
        ? new StaggeredResumedClocks(alike, replay, readings, offFrom, relaxed)
        : new ResumedClocks(hasty, replay, readings, offFrom);
  }

  @Override
  public Clocks relaxed() {
    return relaxed;
  }
}
