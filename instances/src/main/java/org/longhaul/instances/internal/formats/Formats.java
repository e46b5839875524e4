package org.longhaul.instances.internal.formats;

import org.longhaul.instances.internal.json.Node;
import org.longhaul.instances.internal.vroom.VroomReader;
import org.longhaul.instances.internal.vroom.VroomSolution;
import org.longhaul.model.internal.Names;

/** The names of the file formats, and the check that a file is of the one expected. */
final class Formats {
  static final String INSTANCE = "longhaul/1";
  static final String PLAN = "longhaul-plan/1";

  private Formats() {}

  /** A file that names no format is told by its keys. */
  static void expect(String expected, Node root) {
    Node field = root.get("format");
    String format = field.present() ? field.string() : guess(root, expected);
    if (format.equals(expected)) {
      return;
    }
    if (format.equals(INSTANCE) || format.equals(PLAN)) {
      throw root.fault(
          (format.equals(PLAN)
                  ? "this is a plan, and an instance"
                  : "this is an instance, and a plan")
              + " is needed here.\nGive the instance first, then the plan.");
    }
    throw field.fault(
        Names.quote(format)
            + " is not a format that this version reads.\nIt reads "
            + Names.quote(expected)
            + ". A later format needs a later longhaul.");
  }

  private static String guess(Node root, String expected) {
    boolean routes = root.get("routes").present() || VroomSolution.isOne(root);
    if (routes == (root.has("requests") || VroomReader.isOne(root))) {
      return expected;
    }
    return routes ? PLAN : INSTANCE;
  }
}
