package org.longhaul.rules.internal.files;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.snakeyaml.engine.v2.api.lowlevel.Compose;
import org.snakeyaml.engine.v2.exceptions.Mark;
import org.snakeyaml.engine.v2.exceptions.MarkedYamlEngineException;
import org.snakeyaml.engine.v2.exceptions.YamlEngineException;
import org.snakeyaml.engine.v2.nodes.MappingNode;
import org.snakeyaml.engine.v2.nodes.Node;
import org.snakeyaml.engine.v2.nodes.NodeTuple;
import org.snakeyaml.engine.v2.nodes.ScalarNode;
import org.snakeyaml.engine.v2.nodes.SequenceNode;

/** A value in a YAML document that knows its file, line and path, so that a fault can name them. */
public final class YamlEntry {
  private static final Set<String> NOTHING = Set.of("", "~", "null");

  private final String origin;
  private final String path;
  private final int line;
  private final Node node;

  private YamlEntry(String origin, String path, int line, Node node) {
    this.origin = origin;
    this.path = path;
    this.line = line;
    this.node = node;
  }

  /** The top of a document. The origin names it in faults. */
  public static YamlEntry parse(String origin, String text) {
    try {
      Node root =
          new Compose(LoadSettings.builder().build())
              .composeString(text)
              .orElseThrow(() -> new InputException(origin + ": the file is empty."));
      return new YamlEntry(origin, "", line(root.getStartMark()), root);
    } catch (MarkedYamlEngineException e) {
      String place = origin + ": line " + line(e.getProblemMark());
      throw new InputException(
          place
              + ": this is not valid YAML: "
              + (e.getContext() == null ? "" : e.getContext() + " ")
              + e.getProblem()
              + "\nWrite \"key: value\", indent with spaces, and quote text that holds a colon.",
          e);
    } catch (YamlEngineException e) {
      throw new InputException(origin + ": this is not YAML text: " + e.getMessage(), e);
    }
  }

  public int line() {
    return line;
  }

  /** The entries of a mapping, in order. A key with nothing under it has none. */
  public Map<String, YamlEntry> entries() {
    Map<String, YamlEntry> entries = new LinkedHashMap<>();
    if (isNothing()) {
      return entries;
    }
    if (!(node instanceof MappingNode mapping)) {
      throw expected("lines of \"key: value\", with a space after the colon");
    }
    for (NodeTuple pair : mapping.getValue()) {
      if (!(pair.getKeyNode() instanceof ScalarNode scalar)) {
        throw fault("a key must be one word.");
      }
      String key = scalar.getValue();
      String inner = path.isEmpty() ? key : path + "." + key;
      YamlEntry entry =
          new YamlEntry(origin, inner, line(scalar.getStartMark()), pair.getValueNode());
      YamlEntry earlier = entries.put(key, entry);
      if (earlier != null) {
        throw entry.fault("this key is also on line " + earlier.line + ".\nKeep one of them.");
      }
    }
    return entries;
  }

  /** Likewise, and refuses a key that is not one of these. */
  public Map<String, YamlEntry> entries(List<String> keys) {
    Map<String, YamlEntry> entries = entries();
    entries.forEach(
        (key, entry) -> {
          if (!keys.contains(key)) {
            String hint =
                key.contains(":") ? "\nPut a space after the colon." : Names.hint(key, keys);
            throw entry.fault("this is not a known key." + hint);
          }
        });
    return entries;
  }

  /** The items of a list. Any other value is a list of itself alone. */
  public List<YamlEntry> items() {
    if (!(node instanceof SequenceNode list)) {
      return List.of(this);
    }
    return list.getValue().stream()
        .map(item -> new YamlEntry(origin, path, line(item.getStartMark()), item))
        .toList();
  }

  public boolean isMapping() {
    return node instanceof MappingNode;
  }

  /**
   * The result of a step that rests on this value. If it is refused, the fault names this place.
   */
  public <T> T blame(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException e) {
      String message = String.valueOf(e.getMessage());
      throw message.startsWith(origin + ": line ") ? e : fault(message);
    }
  }

  public String text() {
    if (node instanceof ScalarNode scalar && !isNothing()) {
      return scalar.getValue();
    }
    throw expected("text");
  }

  int wholeNumber() {
    String word = unquoted();
    if (word == null || !word.matches("[0-9]{1,9}")) {
      throw expected("a whole number from 0 to 999999999, with no unit. Times are minutes");
    }
    return Integer.parseInt(word);
  }

  /** A whole number above 0. */
  int positive() {
    if (wholeNumber() == 0) {
      throw expected("a number above 0, or leave the key out");
    }
    return wholeNumber();
  }

  String oneOf(List<String> words) {
    if (!words.contains(text())) {
      throw expected("one of: " + String.join(", ", words));
    }
    return text();
  }

  /** An entry of a mapping that must have it. */
  YamlEntry required(String key) {
    YamlEntry entry = entries().get(key);
    if (entry == null) {
      String near = Names.nearest(key, entries().keySet());
      throw fault(
          "it has no "
              + Names.quote(key)
              + "."
              + (near == null ? "" : "\nIs " + Names.quote(near) + " meant to be that?"));
    }
    return entry;
  }

  public boolean truth() {
    String word = String.valueOf(unquoted()).toLowerCase(Locale.ROOT);
    if (!word.equals("true") && !word.equals("false")) {
      throw expected("true or false");
    }
    return word.equals("true");
  }

  public InputException fault(String message) {
    return new InputException(
        origin + ": line " + line + ": " + (path.isEmpty() ? "" : path + ": ") + message);
  }

  private InputException expected(String what) {
    String found = node instanceof MappingNode ? "a mapping" : "a list";
    if (node instanceof ScalarNode scalar) {
      found = (scalar.isPlain() ? "" : "the quoted text ") + Names.quote(scalar.getValue());
    }
    return fault(
        (isNothing() ? "it has no value" : found + " does not fit here") + ".\nGive " + what + ".");
  }

  private @Nullable String unquoted() {
    return node instanceof ScalarNode scalar && scalar.isPlain() ? scalar.getValue() : null;
  }

  boolean isNothing() {
    String word = unquoted();
    return word != null && NOTHING.contains(word);
  }

  private static int line(Optional<Mark> mark) {
    return mark.map(Mark::getLine).orElse(0) + 1;
  }
}
