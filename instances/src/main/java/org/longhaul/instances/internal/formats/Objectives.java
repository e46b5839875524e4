package org.longhaul.instances.internal.formats;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Instance;
import org.longhaul.model.Objective;

/** Changes what an instance optimises. */
public final class Objectives {
  private Objectives() {}

  /** The instance with this objective, if there is one, and with all its warnings. */
  public static Instance replace(Instance instance, @Nullable Objective objective) {
    if (objective == null || objective == instance.objective()) {
      return instance;
    }
    Instance.Builder builder = instance.toBuilder().objective(objective);
    Instance plain = builder.build();
    List<String> ofReader =
        instance.warnings().stream().filter(text -> !plain.warnings().contains(text)).toList();
    ofReader.forEach(builder::warning);
    return ofReader.isEmpty() ? plain : builder.build();
  }
}
