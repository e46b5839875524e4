package org.longhaul.rules.internal.files;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.Family;
import org.longhaul.rules.internal.NoRules;
import org.longhaul.rules.internal.RuleSettings;
import org.longhaul.rules.internal.eu.EuFamily;
import org.longhaul.rules.internal.us.UsFamily;

/** The families, and the rule files that ship with longhaul. Each is read when first needed. */
public final class BuiltIns {
  public static final List<String> NAMES =
      List.of(
          "eu-basic",
          "eu-flexible",
          "eu-weeks",
          "eu-full",
          "eu-night",
          "us-2009",
          "us-2009-sleeper",
          "us-2013",
          "us-2020",
          "us-2020-sleeper",
          "us-2020-weeks",
          "us-2020-full",
          "us-2020-full-60",
          "ca-south",
          "ca-south-cycle2",
          "ca-south-deferral",
          "ca-south-sleeper",
          "au-standard",
          "au-bfm",
          "none");

  static final List<String> FAMILIES = List.of("eu", "us", "none");

  private static final Map<String, RuleFile> FILES = new HashMap<>();
  private static final Map<String, RuleSet> SETS = new HashMap<>();

  private BuiltIns() {}

  /** The set of one of the {@link #NAMES}. */
  public static synchronized RuleSet named(String name) {
    RuleSet rules = SETS.get(name);
    if (rules == null) {
      rules = file(name).create(null);
      SETS.put(name, rules);
    }
    return rules;
  }

  /** The file of one of the {@link #NAMES}. */
  public static String text(String name) {
    try (InputStream in = RuleSet.class.getResourceAsStream(name + ".yaml")) {
      return new String(Objects.requireNonNull(in, name).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static synchronized RuleFile file(String name) {
    RuleFile file = FILES.get(name);
    if (file == null) {
      // It may extend another, so the map cannot compute it.
      file = new RuleFile(name + ".yaml", text(name));
      FILES.put(name, file);
    }
    return file;
  }

  /** One of the {@link #FAMILIES}. */
  static Family family(String name) {
    return switch (name) {
      case "eu" -> new EuFamily();
      case "us" -> new UsFamily();
      case "none" -> new NoFamily();
      default -> throw new IllegalArgumentException(name);
    };
  }

  private static final class NoFamily implements Family {
    @Override
    public String defaults() {
      return "none";
    }

    @Override
    public RuleSet create(RuleSettings settings) {
      return new NoRules(settings.name());
    }
  }
}
