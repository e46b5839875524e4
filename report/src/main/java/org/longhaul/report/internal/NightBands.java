package org.longhaul.report.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.longhaul.model.Instance;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;
import org.longhaul.report.internal.TimeAxis.Lane;
import org.longhaul.rules.Period;
import org.longhaul.rules.RuleSet;
import org.longhaul.scheduling.internal.law.VehicleLaw;

/**
 * The hours in which not even a rested driver may drive. The auditor is asked, so any rules will
 * do.
 */
final class NightBands {
  /** A shorter ban may be missed. */
  private static final int STEP = 30;

  private static final int WEEK = 7 * 1440;

  /** Over more minutes than these, bands would only tint the chart. */
  private static final int LONGEST = 120 * 1440;

  private final Instance instance;
  private final RuleSet fleet;
  private final int from;
  private final int until;
  private final Map<Vehicle, List<Window>> known = new HashMap<>();

  /** Looks at the span of these journeys, and at a week on either side. */
  NightBands(Instance instance, RuleSet fleet, List<Journey> journeys) {
    this.instance = instance;
    this.fleet = fleet;
    from = (int) journeys.stream().mapToDouble(Journey::start).min().orElse(0) - WEEK;
    until = (int) journeys.stream().mapToDouble(Journey::end).max().orElse(0) + WEEK;
  }

  List<Window> of(Vehicle vehicle) {
    return known.computeIfAbsent(
        Terms.rested(vehicle), key -> bans(VehicleLaw.of(instance, key, fleet)));
  }

  /** Draws the vehicle's bans as bands, which tint what lies below them. */
  void draw(Lane lane, Vehicle vehicle) {
    for (Window ban : of(vehicle)) {
      String period = PageText.period(lane.axis().moments(), ban.open(), ban.close());
      lane.bar("night", "night ban, " + period, ban.open(), ban.close());
    }
  }

  private List<Window> bans(RuleSet law) {
    List<Window> bans = new ArrayList<>();
    int first = Math.max(0, from);
    boolean banned = isBanned(law, first);
    int began = first;
    for (int minute = first + STEP; minute <= until && until - from <= LONGEST; minute += STEP) {
      if (isBanned(law, minute) != banned) {
        int edge = minute - STEP + 1;
        while (isBanned(law, edge) == banned) {
          edge++;
        }
        if (banned) {
          bans.add(new Window(began, edge));
        }
        began = edge;
        banned = !banned;
      }
    }
    return bans;
  }

  /** Whether the law keeps a rested driver from driving in the minute from this moment. */
  static boolean isBanned(RuleSet law, double minute) {
    return !law.audit(List.of(new Period(Period.Duty.DRIVE, minute, minute + 1))).isEmpty();
  }
}
