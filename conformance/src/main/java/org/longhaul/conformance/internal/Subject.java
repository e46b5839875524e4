package org.longhaul.conformance.internal;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.rules.RuleSet;

/** The rule set under test, with all the clocks that a solver may take from it. */
final class Subject {
  /** The finest scale that an instance gets. */
  private static final int FINE = 3000;

  final Setting setting;
  final RuleSet rules;
  final ClockStates own;
  final ClockStates fine;

  /** The clocks that must miss no legal timing: its own, or those of its complete relaxation. */
  final ClockStates complete;

  final List<ClockStates> relaxations = new ArrayList<>();

  /** All clocks whose bounds must hold for the set's legal timelines. */
  final List<ClockStates> all = new ArrayList<>();

  Subject(Setting setting) {
    this.setting = setting;
    rules = setting.rules();
    own = new ClockStates(rules, 1);
    fine = new ClockStates(rules, FINE);
    complete = rules.complete() ? own : new ClockStates(rules.completeRelaxation(), 1);
    relax(rules, rules.relaxation());
    RuleSet whole = rules.completeRelaxation();
    if (relax(rules, whole)) {
      relax(whole, whole.relaxation());
    }
    all.addAll(List.of(own, fine));
    all.addAll(relaxations);
  }

  private boolean relax(RuleSet strict, RuleSet relaxed) {
    return !relaxed.equals(strict) && relaxations.add(new ClockStates(relaxed, 1));
  }
}
