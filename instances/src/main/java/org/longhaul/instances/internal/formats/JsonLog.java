package org.longhaul.instances.internal.formats;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.json.JsonInput;
import org.longhaul.instances.internal.json.Node;

/** Lays a driver's log in JSON out as a sheet, with a row for each period. */
public final class JsonLog {
  private JsonLog() {}

  /** Its numbers are minutes, or Unix times. */
  public static Grid grid(String json, String label) {
    List<Grid.Row> rows = new ArrayList<>();
    rows.add(Grid.Row.ofText(0, List.of("status", "start (min)", "end (min)")));
    JsonInput.parse(json, JsonLog::entries)
        .forEach(entry -> rows.add(Grid.Row.ofText(rows.size(), cells(entry))));
    return new Grid("", label, true, rows);
  }

  private static List<Node> entries(Node root) {
    if (root.value() instanceof List<?>) {
      return root.items();
    }
    if (root.get("requests").present() || root.get("routes").present()) {
      throw root.fault(
          "this is an instance or a plan, not a driver's log.\nGive the instance, then the plan.");
    }
    return root.get("log").items();
  }

  private static List<String> cells(Node entry) {
    List<Node> fields;
    if (entry.value() instanceof Map<?, ?>) {
      if (entry.get("log").present()) {
        throw entry.fault("this is a whole log, in a list of logs.\nGive one log to a file.");
      }
      fields = List.of(entry.get("status"), entry.get("start"), entry.get("end"));
    } else {
      fields = entry.tuple(3, "[status, start, end], or an object with these keys");
    }
    return List.of(fields.get(0).string(), time(fields.get(1)), time(fields.get(2)));
  }

  private static String time(Node node) {
    return node.value() instanceof String text
        ? text
        : BigDecimal.valueOf(node.number()).stripTrailingZeros().toPlainString();
  }
}
