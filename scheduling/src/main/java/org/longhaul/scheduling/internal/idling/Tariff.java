package org.longhaul.scheduling.internal.idling;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.longhaul.model.Activity;
import org.longhaul.model.Idling;
import org.longhaul.model.InputException;
import org.longhaul.model.Power;
import org.longhaul.scheduling.internal.timing.FixedRoute;

/** The prices of a tick, and the sets of equipment that a route may pay for. */
public final class Tariff {
  /**
   * A set of equipment, and what it is used for.
   *
   * @param plain away from electrified places; EPS stands for having no power there
   * @param plugged at electrified places
   */
  record Kit(Power plain, Power plugged) {
    boolean even() {
      return plain == plugged && plain != Power.EPS;
    }
  }

  final double wage;

  /** The cheapest by the tick first. */
  final List<Kit> kits = new ArrayList<>();

  private final Idling idling;
  private final int ticksPerMinute;

  public Tariff(Idling idling, int ticksPerMinute, boolean prunes) {
    this.idling = idling;
    this.ticksPerMinute = ticksPerMinute;
    wage = idling.driverPerHour() / 60 / ticksPerMinute;
    Set<Power> options = idling.options();
    List<Kit> all = new ArrayList<>();
    for (Power plain : List.of(Power.ENGINE, Power.APU)) {
      if (options.contains(plain)) {
        all.add(new Kit(plain, plain));
        if (options.contains(Power.EPS) && rate(Power.EPS) < rate(plain)) {
          all.add(new Kit(plain, Power.EPS));
        }
      }
    }
    if (all.isEmpty()) {
      throw new InputException(
          "idling.options: there is no power for a truck that stands at a stop. Allow the engine or an APU");
    }
    all.sort(
        Comparator.comparingDouble((Kit kit) -> rate(kit.plain))
            .thenComparingDouble(kit -> rate(kit.plugged))
            .thenComparingDouble(this::fixed));
    for (Kit kit : all) {
      if (!prunes
          || kits.stream()
              .noneMatch(
                  other ->
                      rate(other.plugged) <= rate(kit.plugged) && fixed(other) <= fixed(kit))) {
        kits.add(kit);
      }
    }
    if (options.contains(Power.EPS) && !options.contains(Power.ENGINE)) {
      kits.add(new Kit(Power.EPS, Power.EPS));
    }
  }

  double rate(Power power) {
    return idling.perHour(power) / 60 / ticksPerMinute;
  }

  double fixed(Kit kit) {
    return idling.perRoute(kit.plain)
        + (kit.plain == kit.plugged ? 0 : idling.perRoute(kit.plugged));
  }

  /** The cost with the best equipment. */
  double price(Usage usage) {
    return price(usage, best(usage));
  }

  /** Likewise, from minutes on duty, and standing away from electrified places and at them. */
  public double price(double duty, double plain, double plugged) {
    return price(
        new Usage(duty * ticksPerMinute, plain * ticksPerMinute, plugged * ticksPerMinute));
  }

  /** Whether a route can be cheaper for standing at an electrified place. */
  public boolean plugsIn(FixedRoute route) {
    return kits.stream().anyMatch(kit -> !kit.even())
        && route.stages().stream()
            .map(FixedRoute.Stage::electrified)
            .anyMatch(places -> IntStream.range(0, places.length).anyMatch(i -> places[i]));
  }

  /** The cost of a route that lasts so many minutes and never plugs in; infinite if those are. */
  double unplugged(FixedRoute route, double minutes) {
    if (Double.isInfinite(minutes)) {
      return minutes;
    }
    double drive = 0;
    double service = 0;
    for (FixedRoute.Stage stage : route.stages()) {
      drive += stage.leg().travel();
      service += stage.leg().service();
    }
    return price(new Usage(drive + service, Math.rint(minutes * ticksPerMinute) - drive, 0));
  }

  private double price(Usage usage, Kit kit) {
    if (kit.plain == Power.EPS && usage.plain() > 0) {
      return Double.POSITIVE_INFINITY;
    }
    double equipment = usage.plain() + usage.plugged() > 0 ? fixed(kit) : 0;
    return wage * usage.duty()
        + rate(kit.plain) * usage.plain()
        + rate(kit.plugged) * usage.plugged()
        + equipment;
  }

  private Kit best(Usage usage) {
    Kit best = kits.get(0);
    for (Kit kit : kits) {
      best = price(usage, kit) < price(usage, best) ? kit : best;
    }
    return best;
  }

  /** Gives each standing activity of a route's timeline the cheapest power. */
  public List<Activity> power(FixedRoute route, List<Activity> timeline) {
    return power(timeline, electrified(route, timeline));
  }

  /** The activities that stand at an electrified place. */
  private BitSet electrified(FixedRoute route, List<Activity> timeline) {
    BitSet plugged = new BitSet();
    int stage = 0;
    double driven = 0;
    for (int i = 0; i < timeline.size() && stage < route.stages().size(); i++) {
      Activity activity = timeline.get(i);
      if (activity.type().isService()) {
        stage++;
        driven = 0;
      } else if (activity.type() == Activity.Type.DRIVE) {
        driven += activity.end() - activity.start();
      } else {
        FixedRoute.Stage own = route.stages().get(stage);
        int place = Arrays.binarySearch(own.places(), (int) Math.round(driven * ticksPerMinute));
        plugged.set(i, place >= 0 && own.electrified()[place]);
      }
    }
    return plugged;
  }

  /** Likewise; the activities with a bit set are electrified. */
  List<Activity> power(List<Activity> activities, BitSet electrified) {
    double[] ticks = new double[2];
    for (int i = 0; i < activities.size(); i++) {
      Activity activity = activities.get(i);
      if (activity.type() != Activity.Type.DRIVE) {
        ticks[electrified.get(i) ? 1 : 0] += (activity.end() - activity.start()) * ticksPerMinute;
      }
    }
    Kit kit = best(new Usage(0, ticks[0], ticks[1]));
    List<Activity> powered = new ArrayList<>();
    for (int i = 0; i < activities.size(); i++) {
      Activity activity = activities.get(i);
      boolean plugged = electrified.get(i);
      boolean needsNone = activity.type() == Activity.Type.DRIVE || (!plugged && ticks[0] == 0);
      powered.add(needsNone ? activity : activity.withPower(plugged ? kit.plugged : kit.plain));
    }
    return powered;
  }
}
