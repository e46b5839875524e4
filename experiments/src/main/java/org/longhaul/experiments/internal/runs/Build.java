package org.longhaul.experiments.internal.runs;

import java.io.IOException;
import java.io.InputStream;
import java.util.Properties;

/** Which longhaul this is. The build writes it into a resource. */
public final class Build {
  static final String UNKNOWN = "unknown";
  public static final String VERSION = read("version");
  public static final String COMMIT = read("commit");

  private Build() {}

  private static String read(String key) {
    try (InputStream in =
        Build.class.getResourceAsStream("/org/longhaul/experiments/build.properties")) {
      Properties values = new Properties();
      if (in != null) {
        values.load(in);
      }
      String value = values.getProperty(key, "");
      return value.isBlank() || value.startsWith("$") ? UNKNOWN : value;
    } catch (IOException e) {
      return UNKNOWN;
    }
  }
}
