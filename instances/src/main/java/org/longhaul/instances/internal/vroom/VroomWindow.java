package org.longhaul.instances.internal.vroom;

import java.util.List;
import org.longhaul.instances.internal.json.Node;
import org.longhaul.model.internal.Numbers;

/** A time window in VROOM's seconds, with the field that gives it. */
record VroomWindow(Node node, double open, double close) {
  /** VROOM keeps a time in 32 bits. */
  private static final double LAST_SECOND = 4_294_967_295.0;

  /** All time, if the field is absent. */
  static VroomWindow read(Node node) {
    if (!node.present()) {
      return new VroomWindow(node, 0, Double.POSITIVE_INFINITY);
    }
    List<Node> ends = node.items();
    if (ends.size() != 2) {
      throw node.expected("[start, end] in seconds");
    }
    VroomWindow period = new VroomWindow(node, ends.get(0).number(), ends.get(1).number());
    if (period.open < 0 || period.open > LAST_SECOND) {
      throw node.fault(
          period.text()
              + (period.open < 0 ? " starts before 0" : " looks like milliseconds")
              + ".\nGive seconds: Unix times, or counted from any start.");
    }
    if (period.close < period.open) {
      throw node.fault(period.text() + " ends before it starts.\nPut the earlier time first.");
    }
    return period;
  }

  boolean covers(double second) {
    return open <= second && second <= close;
  }

  private String text() {
    return "[" + Numbers.text(open) + ", " + Numbers.text(close) + "]";
  }
}
