package org.longhaul.rules.internal.eu.days;

import org.jspecify.annotations.Nullable;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.internal.Staggered;

/** The clocks that make plans where breaks or rests may be split: a period counts only once. */
final class StrictClocks extends FlexibleClocks implements Staggered {
  private final Clocks relaxed;

  StrictClocks(FlexibleSteps steps, boolean hasty, @Nullable EuOutset outset, Clocks relaxed) {
    super(steps, hasty, outset);
    this.relaxed = relaxed;
  }

  @Override
  public int approach() {
    return FlexibleLeg.APPROACH;
  }

  @Override
  public Clocks hasty() {
    return new StrictClocks(steps, true, outset, relaxed);
  }

  @Override
  public Clocks relaxed() {
    return relaxed;
  }
}
