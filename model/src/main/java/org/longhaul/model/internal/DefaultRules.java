package org.longhaul.model.internal;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;

/** The law of an instance that names none, and where it may be assumed. */
public final class DefaultRules {
  public static final String NAME = "eu-full";

  private static final Pattern ZONES =
      Pattern.compile(
          "Europe/.*|Arctic/Longyearbyen|Africa/Ceuta|Asia/(Nicosia|Famagusta|Istanbul)"
              + "|Atlantic/(Azores|Canary|Fae?roe|Jan_Mayen|Madeira|Reykjavik)"
              + "|[CEMW]ET|Eire|GB|GB-Eire|Iceland|Poland|Portugal|Turkey|W-SU");

  /** The plain offsets of Europe, from the Azores' winter to Finland's summer, in hours. */
  private static final List<Integer> OFFSETS = List.of(-1, 0, 1, 2, 3);

  /** In degrees north and east. */
  private record Box(double south, double north, double west, double east) {
    boolean holds(double lat, double lon) {
      return south <= lat && lat <= north && west <= lon && lon <= east;
    }
  }

  /** Their southern edges keep clear of Africa and the Levant. */
  private static final List<Box> EUROPE =
      List.of(
          new Box(35.87, 72, -11, -1), // Iberia with Ceuta, to the Faroes
          new Box(37.4, 81, -1, 11.5), // France to Norway
          new Box(34.5, 81, 11.5, 35), // Malta, Crete and Cyprus to Svalbard
          new Box(41, 72, 35, 60), // the Caucasus to the Urals
          new Box(63, 67, -25, -11), // Iceland
          new Box(36.8, 40, -31.5, -24.5), // the Azores
          new Box(27.5, 33.2, -18.3, -13.3), // the Canaries and Madeira
          new Box(35.26, 35.33, -2.98, -2.91)); // Melilla

  private DefaultRules() {}

  /** Whether no vehicle would get the EU's law in an instance that lies elsewhere. */
  public static boolean fit(Instance instance) {
    return misfit(instance) == null;
  }

  /**
   * The default's name.
   *
   * @throws InputException if it does not {@link #fit}
   */
  public static String of(Instance instance) {
    String misfit = misfit(instance);
    if (misfit != null) {
      throw new InputException(
          "rules: none are named, and the default, "
              + NAME
              + ", is the law of Europe, but "
              + misfit
              + " lies outside it.\nSet \"rules\", or give --rules: us-2020-full (US, 70 hours in 8"
              + " days), us-2020-full-60 (US, 60 in 7), eu-full, or none (no limits). 'longhaul"
              + " rules' lists them all.");
    }
    return NAME;
  }

  private static @Nullable String misfit(Instance instance) {
    if (instance.vehicles().stream().allMatch(vehicle -> vehicle.rules() != null)) {
      return null;
    }
    ZonedDateTime start = instance.start();
    if (start != null && !mayBeEuropean(start.getZone())) {
      return "the time zone " + start.getZone().getId();
    }
    for (Location location : instance.locations()) {
      ZoneId zone = location.timeZone();
      if (zone != null && !mayBeEuropean(zone)) {
        return "the location %s (time zone %s)".formatted(Names.quote(location.id()), zone.getId());
      }
      Double lat = location.lat();
      Double lon = location.lon();
      if (lat != null && lon != null && EUROPE.stream().noneMatch(box -> box.holds(lat, lon))) {
        return "the location %s (lat %s, lon %s)"
            .formatted(Names.quote(location.id()), Numbers.text(lat), Numbers.text(lon));
      }
    }
    return null;
  }

  private static boolean mayBeEuropean(ZoneId zone) {
    int seconds = zone.getRules().getOffset(Instant.EPOCH).getTotalSeconds();
    return zone.getRules().isFixedOffset()
        ? seconds % 3600 == 0 && OFFSETS.contains(seconds / 3600)
        : ZONES.matcher(zone.getId()).matches();
  }
}
