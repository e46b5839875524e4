package org.example;

import org.longhaul.conformance.RuleSetConformance;
import org.longhaul.rules.RuleSet;

class FrequentBreaksTest extends RuleSetConformance {
  @Override
  protected RuleSet rules() {
    return new FrequentBreaks();
  }
}
