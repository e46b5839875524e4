package org.longhaul.experiments.internal.runs;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/**
 * What a results folder knows of the campaign file that last ran in it.
 *
 * @param configurations in the file's order
 * @param references the absolute paths of its tables of known values
 * @param column their column, if one is named
 * @param runs how many the campaign has when it is complete
 */
public record Manifest(
    String format,
    String name,
    @Nullable String description,
    @Nullable String size,
    List<String> configurations,
    List<String> references,
    @Nullable String column,
    int runs) {
  public static final String FORMAT = "longhaul-bench-manifest/1";
  static final String FILE = "campaign.json";

  /** Null if the folder has none that can be read. */
  public static @Nullable Manifest in(Path folder) {
    try {
      JsonNode json = JsonMapper.shared().readTree(folder.resolve(FILE));
      return json.path("format").asString("").equals(FORMAT)
          ? JsonMapper.shared().treeToValue(json, Manifest.class)
          : null;
    } catch (JacksonException e) {
      return null;
    }
  }
}
