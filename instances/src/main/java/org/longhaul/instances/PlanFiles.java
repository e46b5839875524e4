package org.longhaul.instances;

import java.nio.file.Path;
import org.longhaul.instances.internal.JsonInput;
import org.longhaul.instances.internal.PlanReader;
import org.longhaul.instances.internal.PlanWriter;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;

/** Reads and writes plans in the format {@code longhaul-plan/1}. */
public final class PlanFiles {
  private PlanFiles() {}

  /**
   * Reads a file. Only its form is checked, not whether the plan is legal.
   *
   * @throws InputException if the file cannot be read or is not a plan
   */
  public static Plan read(Path file) {
    return JsonInput.read(file, PlanReader::read);
  }

  /**
   * Reads JSON text.
   *
   * @throws InputException if it is not a plan
   */
  public static Plan fromJson(String json) {
    return JsonInput.parse(json, PlanReader::read);
  }

  /** The plan as JSON text, with the {@code meta} of the instance and of what the plan mentions. */
  public static String toJson(Plan plan, Instance instance) {
    return new PlanWriter(instance).write(plan);
  }
}
