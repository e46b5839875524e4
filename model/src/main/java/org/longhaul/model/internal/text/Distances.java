package org.longhaul.model.internal.text;

import java.util.Locale;
import org.longhaul.model.DistanceUnit;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Numbers;

/**
 * An instance's km as people read them.
 *
 * @param unit the word after a figure, and over a column
 * @param kmPerUnit of the instance's km
 */
public record Distances(String unit, double kmPerUnit) {
  public static Distances of(Instance instance) {
    return of(instance.distanceUnit());
  }

  public static Distances of(DistanceUnit unit) {
    return new Distances(unit.name().toLowerCase(Locale.ROOT), unit.km());
  }

  /** Whether people read other figures than the files hold. */
  public boolean converts() {
    return kmPerUnit != 1;
  }

  public double shown(double km) {
    return km / kmPerUnit;
  }

  /** Such as "287.695 miles", with up to so many decimals. */
  public String text(double km, int decimals) {
    return Numbers.text(rounded(km, decimals)) + " " + unit;
  }

  public double rounded(double km, int decimals) {
    double scale = Math.pow(10, decimals);
    return Math.rint(scale * shown(km)) / scale;
  }

  /** Such as "70 km/h" or "43.5 mph". */
  public String speed(double kmPerHour) {
    return Numbers.text(rounded(kmPerHour, 1)) + (converts() ? " mph" : " km/h");
  }
}
