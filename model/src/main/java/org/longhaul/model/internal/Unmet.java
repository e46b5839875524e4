package org.longhaul.model.internal;

import org.longhaul.model.InputException;
import org.longhaul.model.Instance;

/** Keeps plans from being made that could break a field of {@link Instance#unmet}. */
public final class Unmet {
  private Unmet() {}

  public static void refuse(Instance instance) {
    if (!instance.unmet().isEmpty()) {
      throw new InputException(
          "a plan could break "
              + String.join(", ", instance.unmet())
              + ", which longhaul cannot honour.\nTo plan without that, take it out or use what `longhaul convert` writes.");
    }
  }
}
