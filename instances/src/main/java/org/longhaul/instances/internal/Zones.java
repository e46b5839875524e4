package org.longhaul.instances.internal;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.StatedZone;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/** Time zones by name. */
public final class Zones {
  private Zones() {}

  /** Takes a name from the tz database in any letter case, or a fixed offset. */
  public static ZoneId named(String name, Function<String, InputException> fault) {
    TreeSet<String> known = new TreeSet<>(ZoneId.getAvailableZoneIds());
    try {
      return ZoneId.of(known.stream().filter(name::equalsIgnoreCase).findFirst().orElse(name));
    } catch (DateTimeException e) {
      String nearest = Names.nearest(name, known);
      throw fault.apply(
          Names.quote(name)
              + " is not a time zone.\n"
              + (nearest == null
                  ? "Give a name such as Europe/Oslo."
                  : "Did you mean " + Names.quote(nearest) + "?"));
    }
  }

  /** Also takes a word such as Central or CET, as the region whose clocks show it. */
  public static ZoneId ofPlace(String name) {
    return stated(name).id();
  }

  /** Likewise, with the offset that an abbreviation stands for. */
  public static StatedZone stated(String name) {
    if (name.equalsIgnoreCase("MST")) {
      throw new InputException(
          "\"MST\" holds all year in Arizona, and only in winter elsewhere.\nGive America/Phoenix or America/Denver.");
    }
    StatedZone zone =
        ZoneId.getAvailableZoneIds().contains(name.toUpperCase(Locale.ROOT))
            ? null
            : StatedZone.of(name);
    return zone != null ? zone : new StatedZone(name, named(name, InputException::new), null);
  }

  /** Whether it is one of the main zones of the United States. */
  public static boolean isAmerican(@Nullable ZoneId zone) {
    return zone != null
        && zone.getId().startsWith("America/")
        && Words.topic("zone").stream().anyMatch(entry -> entry.meaning().equals(zone.getId()));
  }

  public static String name(ZoneId zone) {
    return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
  }
}
