package org.longhaul.rules.internal.eu.days;

import org.jspecify.annotations.Nullable;
import org.longhaul.rules.internal.InternalClocks;

/** The clocks that make plans where breaks or rests may be split: a period counts only once. */
final class StrictClocks extends FlexibleClocks {
  private final InternalClocks relaxed;

  StrictClocks(
      FlexibleSteps steps, boolean hasty, @Nullable EuOutset outset, InternalClocks relaxed) {
    super(steps, hasty, outset);
    this.relaxed = relaxed;
  }

  @Override
  public int approach() {
    return FlexibleLeg.APPROACH;
  }

  @Override
  public InternalClocks hasty() {
    return new StrictClocks(steps, true, outset, relaxed);
  }

  @Override
  public InternalClocks relaxed() {
    return relaxed;
  }
}
