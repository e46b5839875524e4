package org.longhaul.instances;

import java.nio.file.Path;
import org.longhaul.instances.internal.formats.AnyPlan;
import org.longhaul.instances.internal.formats.PlanReader;
import org.longhaul.instances.internal.formats.PlanWriter;
import org.longhaul.instances.internal.json.JsonInput;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;

/** Reads and writes plans in the format {@code longhaul-plan/1}. */
public final class PlanFiles {
  private PlanFiles() {}

  /**
   * Reads a file. Only its form is checked, not whether the plan is legal.
   *
   * @throws org.longhaul.model.InputException if the file cannot be read or is not a plan
   */
  public static Plan read(Path file) {
    return JsonInput.read(file, PlanReader::read);
  }

  /**
   * Likewise, and also reads the solution files of VROOM and of the public benchmark sets, as bare
   * stop orders for this instance.
   *
   * @throws org.longhaul.model.InputException if the file cannot be read, is not a plan, or names a
   *     node or a task that the instance lacks
   */
  public static Plan read(Path file, Instance instance) {
    return AnyPlan.read(file, instance).plan();
  }

  /**
   * Reads JSON text.
   *
   * @throws org.longhaul.model.InputException if it is not a plan
   */
  public static Plan fromJson(String json) {
    return JsonInput.parse(json, PlanReader::read);
  }

  /** The plan as JSON text, with the {@code meta} of the instance and of what the plan mentions. */
  public static String toJson(Plan plan, Instance instance) {
    return new PlanWriter(instance).write(plan);
  }
}
