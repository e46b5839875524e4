package org.longhaul.rules.internal.parts;

import org.jspecify.annotations.Nullable;
import org.longhaul.rules.internal.Beam;
import org.longhaul.rules.internal.Definition;
import org.longhaul.rules.internal.InternalClocks;

/**
 * All that the clocks of a law are made from.
 *
 * @param past null for a fresh driver
 * @param breadth that of the {@link Beam}, if the clocks need one
 * @param forLogs see {@link InternalClocks#forLogs}
 */
public record Setting(
    Definition law, Scale scale, Mode mode, @Nullable Past past, int breadth, boolean forLogs) {
  public Setting ofLogs() {
    return new Setting(law, scale, mode, past, breadth, true);
  }

  public Setting relaxed() {
    return new Setting(law, scale, Mode.RELAXED, past, breadth, forLogs);
  }
}
