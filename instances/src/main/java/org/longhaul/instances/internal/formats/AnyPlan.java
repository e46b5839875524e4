package org.longhaul.instances.internal.formats;

import java.nio.file.Path;
import org.longhaul.instances.internal.StatedPlan;
import org.longhaul.instances.internal.benchmarks.Lines;
import org.longhaul.instances.internal.benchmarks.PublicSet;
import org.longhaul.instances.internal.benchmarks.Solutions;
import org.longhaul.instances.internal.json.JsonInput;
import org.longhaul.instances.internal.vroom.VroomSolution;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.internal.Limits;

/** Tells the format of a plan file by its content. */
public final class AnyPlan {
  private AnyPlan() {}

  /** Reads {@code longhaul-plan/1}, or a solution of VROOM or of a public set for this instance. */
  public static StatedPlan read(Path file, Instance instance) {
    byte[] bytes = Limits.read(file);
    Lines lines = Lines.of(bytes);
    if (!Solutions.isOne(lines)) {
      if (PublicSet.of(lines) != null) {
        throw new InputException(
            file
                + ": this is an instance, and a plan is needed here.\nGive the instance first, then the plan.");
      }
      return JsonInput.read(
          file,
          bytes,
          root ->
              VroomSolution.isOne(root) || VroomSolution.isInInput(root)
                  ? VroomSolution.read(root, instance)
                  : PlanOrigin.align(PlanReader.stated(root), root.get("start"), instance));
    }
    try {
      return Solutions.read(lines, instance);
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }
}
