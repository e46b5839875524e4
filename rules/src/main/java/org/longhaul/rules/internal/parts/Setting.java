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
 * @param thorough see {@link InternalClocks#thorough}
 */
public record Setting(
    Definition law,
    Scale scale,
    Mode mode,
    @Nullable Past past,
    int breadth,
    boolean forLogs,
    boolean thorough) {
  public Setting ofLogs() {
    return new Setting(law, scale, mode, past, breadth, true, false);
  }

  public Setting asLastResort() {
    return new Setting(law, scale, mode, past, breadth, forLogs, true);
  }

  public Setting relaxed() {
    Definition loose =
        thorough
            ? Relaxations.withWorkingTime(
                Relaxations.complete(law, scale.clock()), law, scale.clock())
            : law;
    return new Setting(loose, scale, Mode.RELAXED, past, breadth, forLogs, false);
  }
}
