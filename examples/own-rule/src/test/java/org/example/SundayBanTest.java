package org.example;

import org.longhaul.conformance.RuleSetConformance;
import org.longhaul.rules.Conformance;
import org.longhaul.rules.RuleSet;

class SundayBanTest extends RuleSetConformance {
  @Override
  protected RuleSet rules() {
    return new SundayBan();
  }

  @Override
  protected Conformance configure(Conformance kit) {
    return kit.withRoutes(200);
  }
}
