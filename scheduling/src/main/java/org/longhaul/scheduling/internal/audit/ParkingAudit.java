package org.longhaul.scheduling.internal.audit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.longhaul.model.Activity;
import org.longhaul.model.Idling;
import org.longhaul.model.Instance;
import org.longhaul.model.Parking;
import org.longhaul.model.ParkingPlace;
import org.longhaul.model.Power;
import org.longhaul.model.internal.text.Distances;
import org.longhaul.rules.Violation;

/** Audits where a truck stands, and what powers it there. */
final class ParkingAudit {

  /** A pause between two drives, so many nominal minutes into its leg. */
  private record Halt(Activity activity, double driven) {}

  private final Instance instance;
  private final Consumer<Violation> violations;
  private final List<Halt> halts = new ArrayList<>();

  ParkingAudit(Instance instance, Consumer<Violation> violations) {
    this.instance = instance;
    this.violations = violations;
  }

  /** Takes an activity other than a drive. Those on the road are judged by {@link #endLeg}. */
  void stand(Activity activity, boolean onRoad, double driven) {
    if (activity.end() <= activity.start()) {
      return;
    }
    Idling idling = instance.idling();
    Power power = TimelineAudit.power(activity);
    if (idling != null && !idling.options().contains(power)) {
      report(
          "power",
          activity,
          "stands with the power " + power.word() + ", which is not among the instance's options");
    }
    if (onRoad) {
      halts.add(new Halt(activity, driven));
    } else if (power == Power.EPS) {
      report("power", activity, "plugs in at a stop, which is not an electrified place");
    }
  }

  void endLeg(String from, String to, double minutes, double km) {
    Parking parking = instance.parking();
    List<ParkingPlace> places = parking == null ? List.of() : parking.along(from, to, km);
    for (Halt halt : halts) {
      double at = minutes == 0 ? 0 : km * halt.driven() / minutes;
      String where = distance(at) + " from " + from + " towards " + to;
      List<ParkingPlace> near =
          places.stream()
              .filter(place -> Math.abs(place.km() - at) * minutes <= TimelineAudit.NEAR * km)
              .toList();
      if (parking != null && near.isEmpty()) {
        String nearest =
            places.stream()
                .min(Comparator.comparingDouble(place -> Math.abs(place.km() - at)))
                .map(place -> "the nearest place is at " + distance(place.km()))
                .orElse("that road has no place");
        report("parking", halt.activity(), "stops " + where + ", and " + nearest);
      } else if (halt.activity().power() == Power.EPS
          && near.stream().noneMatch(ParkingPlace::electrified)) {
        report(
            "power", halt.activity(), "plugs in " + where + ", which is not an electrified place");
      }
    }
    forgetLeg();
  }

  /** For a leg that is not known. */
  void forgetLeg() {
    halts.clear();
  }

  private String distance(double km) {
    Distances distances = Distances.of(instance);
    return distances.text(km, distances.converts() ? 3 : 6);
  }

  private void report(String rule, Activity activity, String message) {
    violations.accept(Violation.of(rule, message).withTime(activity.start()));
  }
}
