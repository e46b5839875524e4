package org.longhaul.instances.internal.benchmarks;

import java.util.EnumSet;
import java.util.List;
import org.longhaul.model.Idling;
import org.longhaul.model.Instance;
import org.longhaul.model.Objective;
import org.longhaul.model.Parking;
import org.longhaul.model.Power;
import org.longhaul.model.Vehicle;
import org.longhaul.model.Window;

/**
 * The instances of Koç, Jabali and Laporte, section 5.1: a week with a window on each day, 15 km to
 * the unit of distance, and prices for the roads, the driver and idling.
 */
public final class IdlingHauls {
  private static final int DAYS = 7;
  private static final int HORIZON = DAYS * 24 * 60;

  // Every routing cost of Koç et al.'s Table A.1 is a whole number of these tenths of an hour.
  private static final double STEP_UNITS = 0.5;
  private static final double STEP_MINUTES = 6;
  private static final double STEP_KM = 7.5;

  private static final double PER_KM = 0.10;
  private static final double PER_LITRE = 0.66;
  private static final double APU_PER_HOUR = 0.63;

  private IdlingHauls() {}

  /** Koç et al. do not limit the fleet, so there is a vehicle for each customer. */
  public static Instance of(Solomon file) {
    List<Site> sites = file.sites();
    double[][] minutes = new double[sites.size()][sites.size()];
    double[][] km = new double[sites.size()][sites.size()];
    for (int from = 0; from < km.length; from++) {
      for (int to = 0; to < km.length; to++) {
        double steps = Math.floor(sites.get(from).distanceTo(sites.get(to)) / STEP_UNITS + 0.5);
        minutes[from][to] = steps * STEP_MINUTES;
        km[from][to] = steps * STEP_KM;
      }
    }
    List<Vehicle> fleet =
        LongHauls.fleet(file, file.customers().size(), HORIZON).stream()
            .map(vehicle -> vehicle.toBuilder().costPerKm(PER_KM).build())
            .toList();
    return LongHauls.stretched(
            file,
            HORIZON,
            site -> LongHauls.daily(file, site, DAYS).stream().map(IdlingHauls::whole).toList())
        .rules("us-2013")
        .objective(Objective.COST)
        .travel(minutes, km)
        .vehicles(fleet)
        .parking(
            Parking.builder().restAreaEveryKm(100).electrifiedEveryKm(340).atStops(false).build())
        .idling(prices())
        .build();
  }

  private static Idling prices() {
    return Idling.builder()
        .driverPerHour(17.34)
        .fuelPerLitre(PER_LITRE)
        .apuLitresPerHour(APU_PER_HOUR / PER_LITRE)
        .epsPerHour(1)
        .co2CostPerKg(0)
        .epsPrice(0)
        .apuPrice(0)
        .options(EnumSet.of(Power.EPS, Power.APU))
        .build();
  }

  private static Window whole(Window window) {
    double open = Math.min(HORIZON, Math.ceil(window.open()));
    return new Window(open, Math.max(open, Math.floor(window.close())));
  }
}
