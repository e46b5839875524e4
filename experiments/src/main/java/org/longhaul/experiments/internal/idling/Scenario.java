package org.longhaul.experiments.internal.idling;

import static org.longhaul.model.Power.APU;
import static org.longhaul.model.Power.ENGINE;
import static org.longhaul.model.Power.EPS;

import java.util.EnumSet;
import java.util.Set;
import org.longhaul.model.Power;

/** The six scenarios of Koç et al.'s Table 6, in its order. */
public enum Scenario {
  ALL,
  ENGINE_EPS,
  ENGINE_APU,
  EPS_APU,
  APU_ONLY,
  ENGINE_ONLY;

  /** What a truck may use. */
  public Set<Power> options() {
    return switch (this) {
      case ALL -> EnumSet.of(ENGINE, EPS, APU);
      case ENGINE_EPS -> EnumSet.of(ENGINE, EPS);
      case ENGINE_APU -> EnumSet.of(ENGINE, APU);
      case EPS_APU -> EnumSet.of(EPS, APU);
      case APU_ONLY -> EnumSet.of(APU);
      case ENGINE_ONLY -> EnumSet.of(ENGINE);
    };
  }
}
