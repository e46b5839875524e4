package org.longhaul.instances;

import java.nio.file.Path;
import org.longhaul.instances.internal.InstanceReader;
import org.longhaul.instances.internal.InstanceWriter;
import org.longhaul.instances.internal.JsonInput;
import org.longhaul.model.Instance;

/** Reads and writes instances in the format {@code longhaul/1}. */
public final class InstanceFiles {
  private InstanceFiles() {}

  /**
   * Reads a file. An instance without a name takes the file's.
   *
   * @throws InputException if the file cannot be read or is not a valid instance
   */
  public static Instance read(Path file) {
    String name = String.valueOf(file.getFileName()).replaceFirst("(?i)\\.json$", "");
    return JsonInput.read(file, root -> InstanceReader.read(root, name));
  }

  /**
   * Reads JSON text.
   *
   * @throws InputException if it is not a valid instance
   */
  public static Instance fromJson(String json) {
    return JsonInput.parse(json, root -> InstanceReader.read(root, "unnamed"));
  }

  /** The instance as JSON text, with its horizon and its matrices spelt out. */
  public static String toJson(Instance instance) {
    return InstanceWriter.write(instance);
  }
}
