package org.longhaul.rules.internal.files;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Predicate;
import java.util.jar.JarFile;
import java.util.zip.ZipException;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Unreadable;
import org.longhaul.rules.RuleSet;

/** The rule sets that have a name: those built in, on the class path, and in plugin jars. */
public final class Catalog {
  private static final String SERVICES = "META-INF/services/" + RuleSet.class.getName();

  /** Starts the name of a jar's class loader, which stack traces then show. */
  private static final String PLUGIN = "plugin ";

  private record Added(RuleSet rules, String origin) {}

  private final Map<String, Added> added = new LinkedHashMap<>();

  /**
   * Finds the sets on the class path and in these jars.
   *
   * @throws InputException if one cannot be loaded, a jar has none, or two share a name
   */
  public Catalog(List<Path> jars) {
    ClassLoader context = Thread.currentThread().getContextClassLoader();
    load("the class path", context, type -> true);
    jars.forEach(this::loadJar);
  }

  public List<String> names() {
    List<String> names = new ArrayList<>(BuiltIns.NAMES);
    names.addAll(added.keySet());
    return List.copyOf(names);
  }

  /**
   * Finds a set by its name.
   *
   * @throws InputException if there is none; the message lists the known names
   */
  public RuleSet named(String name) {
    if (BuiltIns.NAMES.contains(name)) {
      return BuiltIns.named(name);
    }
    Added found = added.get(name);
    if (found == null) {
      String known = String.join(", ", names());
      throw new InputException(
          "rules: " + Names.quote(name) + " is not a known rule set. Use one of: " + known);
    }
    return found.rules();
  }

  /** Says which plugin jar threw a fault, and where; null if none had a part in it. */
  public static @Nullable String blame(Throwable fault) {
    for (Throwable cause = fault; cause != null; cause = cause.getCause()) {
      for (StackTraceElement frame : cause.getStackTrace()) {
        String loader = frame.getClassLoaderName();
        if (loader != null && loader.startsWith(PLUGIN)) {
          return "the %s failed in %s.%s (%s:%d): %s"
              .formatted(
                  loader,
                  frame.getClassName(),
                  frame.getMethodName(),
                  frame.getFileName(),
                  frame.getLineNumber(),
                  cause);
        }
      }
    }
    return null;
  }

  /** The loader stays open, as a rule set may load more classes for as long as it is used. */
  private void loadJar(Path jar) {
    URL[] path = {locate(jar)};
    ClassLoader loader = new URLClassLoader(PLUGIN + jar, path, RuleSet.class.getClassLoader());
    int before = added.size();
    load(jar.toString(), loader, type -> loader.equals(type.getClassLoader()));
    if (added.size() == before) {
      throw new InputException(
          jar + ": it adds no rule set.\nList each class that implements RuleSet in " + SERVICES);
    }
  }

  /** A class loader passes over a jar that it cannot open, so this opens it first. */
  private static URL locate(Path jar) {
    try {
      if (Files.isDirectory(jar)) {
        throw new IOException("a folder");
      }
      new JarFile(jar.toRealPath().toFile()).close();
      return jar.toUri().toURL();
    } catch (ZipException e) {
      throw new InputException(
          jar + ": this is not a jar, or it is damaged.\nGive a rule file with --rules.", e);
    } catch (IOException e) {
      throw Unreadable.file(jar, e);
    }
  }

  private void load(String origin, @Nullable ClassLoader loader, Predicate<Class<?>> wanted) {
    Map<RuleSet, @Nullable String> found = new LinkedHashMap<>();
    try {
      ServiceLoader.load(RuleSet.class, loader).stream()
          .filter(provider -> wanted.test(provider.type()))
          .map(ServiceLoader.Provider::get)
          .forEach(rules -> found.put(rules, rules.name()));
    } catch (ServiceConfigurationError | LinkageError | RuntimeException e) {
      String cause = e instanceof ServiceConfigurationError ? e.getMessage() : e.toString();
      throw new InputException(
          origin
              + ": a rule set cannot be loaded: "
              + String.valueOf(cause).replace(RuleSet.class.getName() + ": ", "")
              + (e.getCause() == null ? "" : ": " + e.getCause()),
          e);
    }
    found.forEach((rules, name) -> add(name, rules, origin));
  }

  private void add(@Nullable String name, RuleSet rules, String origin) {
    String subject = origin + ": " + rules.getClass().getName() + ": ";
    if (!RuleFile.isName(name)) {
      throw new InputException(subject + RuleFile.notAName(name));
    }
    String valid = Objects.requireNonNull(name);
    Added other = added.putIfAbsent(valid, new Added(rules, origin));
    if (other != null || BuiltIns.NAMES.contains(valid)) {
      String owner = other == null ? "a built-in rule set" : "a rule set from " + other.origin();
      throw new InputException(
          subject + Names.quote(valid) + " is already the name of " + owner + ".\nRename it.");
    }
  }
}
