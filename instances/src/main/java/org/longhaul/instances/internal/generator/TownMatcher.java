package org.longhaul.instances.internal.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Location;

/** Gives populations and regions to the bare names of a matrix, from the built-in table. */
final class TownMatcher {
  private static final double VILLAGE_POPULATION = 3000;
  private static final double SAME_REGION_KM = 20;

  private TownMatcher() {}

  static List<Town> match(List<String> names, double[][] km, List<String> notes) {
    Map<String, Town> known = new HashMap<>();
    TownTable.norway().forEach(town -> known.put(plain(town.name()), town));
    List<@Nullable Town> matches = new ArrayList<>();
    Map<Town, Integer> parts = new HashMap<>();
    for (String name : names) {
      // "OsloN" is a part of Oslo.
      Town match =
          known.getOrDefault(
              plain(name), known.get(plain(name.replaceFirst("(?<=\\p{Ll}) ?[NSEWOVØ]$", ""))));
      matches.add(match);
      if (match != null) {
        parts.merge(match, 1, Integer::sum);
      }
    }
    List<Town> towns = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Town match = matches.get(i);
      towns.add(
          match == null
              ? new Town(
                  Location.of(names.get(i)), VILLAGE_POPULATION, nearbyRegion(km[i], matches))
              : part(names.get(i), match, parts.getOrDefault(match, 1)));
    }
    notes.add(assumptions(matches.stream().filter(Objects::nonNull).count(), names.size()));
    return towns;
  }

  private static Town part(String name, Town whole, int parts) {
    Location location = whole.location();
    return new Town(
        Location.of(
            name, Objects.requireNonNull(location.lat()), Objects.requireNonNull(location.lon())),
        whole.population() / parts,
        whole.region());
  }

  private static String nearbyRegion(double[] km, List<@Nullable Town> matches) {
    String region = "";
    double nearest = SAME_REGION_KM;
    for (int to = 0; to < km.length; to++) {
      Town match = matches.get(to);
      if (match != null && km[to] < nearest) {
        nearest = km[to];
        region = match.region();
      }
    }
    return region;
  }

  private static String assumptions(long matched, int all) {
    return (matched == 0
            ? "no place is a built-in Norwegian town, so all are equally likely."
            : matched
                + " of "
                + all
                + " places match built-in Norwegian towns, and take their population, region and coordinates. Any other counts 3000 people, and joins the region of a matched place within 20 km.")
        + " Give a table of places to set these yourself.";
  }

  /** Makes Ålesund, Aalesund and Alesund the same. */
  private static String plain(String name) {
    return name.toLowerCase(Locale.ROOT)
        .replace("å", "a")
        .replace("aa", "a")
        .replace("ø", "o")
        .replace("oe", "o")
        .replace("æ", "ae");
  }
}
