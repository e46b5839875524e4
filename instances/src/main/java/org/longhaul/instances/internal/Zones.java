package org.longhaul.instances.internal;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.TreeSet;
import java.util.function.Function;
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

  public static String name(ZoneId zone) {
    return zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId();
  }
}
