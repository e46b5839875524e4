package org.longhaul.instances.internal.engines;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.json.Node;
import org.longhaul.model.internal.Names;

/** The routing engines whose matrices are read, and how their answers are told apart. */
public enum Engine {
  OSRM("OSRM", "annotations=duration,distance"),
  OPENROUTESERVICE("openrouteservice", "\"metrics\": [\"duration\", \"distance\"]"),
  VALHALLA("Valhalla", "the action sources_to_targets"),
  GRAPHHOPPER("GraphHopper", "\"out_arrays\": [\"times\", \"distances\"]");

  private static final int LONGEST_CAUSE = 400;

  private final String title;
  private final String both;

  Engine(String title, String both) {
    this.title = title;
    this.both = both;
  }

  /** The engine that gave this answer, be it a table or an error; null if it is none's. */
  public static @Nullable Engine of(Node answer) {
    if (answer.get("code").value() instanceof String) {
      return OSRM;
    }
    if (hasAny(answer, "sources_to_targets", "error_code")) {
      return VALHALLA;
    }
    if (query(answer).present() || (answer.has("error") && !answer.has("code"))) {
      return OPENROUTESERVICE;
    }
    if (hasAny(answer, "times", "weights", "hints", "message", "job_id")
        || String.valueOf(answer.get("status").value()).matches("waiting.*|processing")
        || hasAny(answer.get("solution"), "times", "distances")) {
      return GRAPHHOPPER;
    }
    return hasAny(answer, "durations", "distances") ? OSRM : null;
  }

  public String title() {
    return title;
  }

  /** The sentence that says how to get both durations and distances. */
  public String askForBoth() {
    return "Ask " + title + " with " + both + ".";
  }

  /** Where openrouteservice repeats the request. */
  static Node query(Node answer) {
    Node query = answer.find("metadata", "query");
    return query.present() ? query : answer.find("info", "query");
  }

  /** Refuses an answer that reports an error in the place of a table. */
  void requireSuccess(Node answer) {
    String cause =
        switch (this) {
          case OSRM ->
              "Ok".equals(answer.get("code").value())
                  ? null
                  : cause(answer.get("code"), answer.get("message"));
          case VALHALLA -> cause(answer.get("error_code"), answer.get("error"));
          case OPENROUTESERVICE ->
              answer.get("error").value() instanceof String
                  ? cause(answer.get("status"), answer.get("error"))
                  : cause(answer.find("error", "code"), answer.find("error", "message"));
          case GRAPHHOPPER ->
              hasAny(answer, "times", "distances", "weights", "solution")
                  ? null
                  : cause(answer.get("status"), answer.get("message"));
        };
    if (cause != null) {
      throw answer.fault(title + " answered " + cause + ", and gave no table.\n" + remedy(cause));
    }
  }

  private static @Nullable String cause(Node code, Node message) {
    String label = code.value() instanceof String word ? Names.quote(word) : null;
    if (label == null && code.present()) {
      label = "error " + code.id();
    }
    if (!(message.value() instanceof String text)) {
      return label;
    }
    String shown = text.substring(0, Math.min(text.length(), LONGEST_CAUSE));
    return (label == null ? "" : label + ": ") + "\"" + shown.replaceAll("\\p{Cc}", " ") + "\"";
  }

  private static String remedy(String cause) {
    String words = cause.toLowerCase(Locale.ROOT);
    if (words.matches(".*(\"waiting|\"processing).*")) {
      return "Wait until the job is finished, and save the answer again.";
    }
    if (words.matches(".*(api.?key|credential|authoriz|disallowed|quota|rate limit|api limit).*")) {
      return "See to the API key and its quota, and ask again.";
    }
    if (words.matches(".*(toobig|too many|exceed|only a total).*")) {
      return "Ask for fewer or nearer locations, or raise the server's limit.";
    }
    if (words.matches(".*(nosegment|noroute|notable|no path|edges|point|connect).*")) {
      return "See that every location lies by a road on the server's map, and that lat and lon are not swapped.";
    }
    return "Correct the request, and save the new answer.";
  }

  private static boolean hasAny(Node node, String... keys) {
    return Stream.of(keys).anyMatch(node::has);
  }
}
