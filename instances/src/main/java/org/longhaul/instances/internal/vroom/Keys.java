package org.longhaul.instances.internal.vroom;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.longhaul.instances.internal.json.Node;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Names;

/**
 * The keys of VROOM's objects, and the warnings on single fields. VROOM ignores any other key, so
 * one is worth a word only if it looks like a slip.
 */
final class Keys {
  static final List<String> TOP = List.of("vehicles", "jobs", "shipments", "matrices", "matrix");
  static final List<String> VEHICLE =
      words(
          "id profile description start start_index end end_index capacity costs skills type"
              + " time_window speed_factor breaks max_tasks max_travel_time max_distance steps");
  static final List<String> COSTS = words("fixed per_hour per_km per_task_hour");
  static final List<String> MATRICES = words("durations distances costs");
  static final List<String> STEP =
      words(
          "id description location location_index service setup service_per_type setup_per_type"
              + " time_windows");
  static final List<String> SHIPMENT = words("pickup delivery amount skills priority");
  static final List<String> JOB = Stream.concat(STEP.stream(), SHIPMENT.stream()).toList();

  /** Those that bind somewhere, and so are meant to bind wherever they stand. */
  private static final List<String> BINDING =
      Stream.of(VEHICLE, COSTS, MATRICES, JOB)
          .flatMap(List::stream)
          .filter(key -> !words("id description type").contains(key))
          .toList();

  /** By text: the paths that it is said of. */
  private final Map<String, List<String>> notes = new LinkedHashMap<>();

  /** By text: the first field that it is said of. */
  private final Map<String, String> unmet = new LinkedHashMap<>();

  /** Notes the keys of an object that were probably meant to count. */
  void check(Node object, List<String> known) {
    List<String> absent =
        known.stream().filter(key -> !object.has(key) && !key.equals("description")).toList();
    for (String key : object.keys()) {
      if (known.contains(key) || !object.has(key)) {
        continue;
      }
      String meant = Names.nearest(key, known);
      if (meant != null && absent.contains(meant) && !object.has(meant + "_index")) {
        note(
            object.get(key),
            "VROOM ignores this key, and so does longhaul. Did you mean "
                + Names.quote(meant)
                + "?");
      } else if (BINDING.contains(key)) {
        note(
            object.get(key),
            "VROOM ignores " + Names.quote(key) + " in this place, and so does longhaul.");
      }
    }
  }

  /** The same text for many fields makes one warning. */
  void note(Node field, String text) {
    notes.computeIfAbsent(text, key -> new ArrayList<>()).add(field.path());
  }

  /** Notes what counts in VROOM, and is relaxed here. */
  void unmet(Node field, String text) {
    unmet.putIfAbsent(text, field.path());
    note(field, text);
  }

  /** Likewise, for a limit on a vehicle. */
  void unmetLimit(Node vehicle, String key) {
    unmet(
        vehicle.get(key),
        "longhaul cannot honour " + Names.quote(key) + ", and checks and bounds without it.");
  }

  void report(Instance.Builder instance) {
    instance.unmet(List.copyOf(unmet.values()));
    notes.forEach(
        (text, paths) -> {
          String more = paths.size() > 1 ? " and " + (paths.size() - 1) + " more" : "";
          instance.warning(paths.get(0) + more + ": " + text);
        });
  }

  /** A number of at least 0, or the default if there is none. */
  static double amount(Node node, double otherwise) {
    if (node.present() && node.number() < 0) {
      throw node.expected("0 or more");
    }
    return node.present() ? node.number() : otherwise;
  }

  private static List<String> words(String text) {
    return List.of(text.split(" "));
  }
}
