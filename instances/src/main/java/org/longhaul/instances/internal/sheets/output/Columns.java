package org.longhaul.instances.internal.sheets.output;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The columns of a sheet to be written, each with the way to its cells. */
final class Columns<T> {
  private static final Pattern NOTE = Pattern.compile("^\\{\"note\": \"([^\"\\\\]+)\"}$");

  private final List<T> items;
  private final Map<String, Function<T, Object>> columns = new LinkedHashMap<>();

  Columns(List<T> items) {
    this.items = items;
  }

  void add(String name, Function<T, Object> cell) {
    columns.put(name, cell);
  }

  /** A rare column is left out of a sheet that has no use for it. */
  void addIfUsed(String name, Function<T, Object> cell) {
    addIfUsed(false, name, cell);
  }

  /** Likewise, unless it is wanted anyway. */
  void addIfUsed(boolean anyway, String name, Function<T, Object> cell) {
    if (anyway || items.stream().map(cell).anyMatch(value -> !value.equals(""))) {
      add(name, cell);
    }
  }

  /** Lengths of time such as 4:30 or, if that cannot say them all exactly, in minutes. */
  void addLength(String name, Function<T, @Nullable Double> minutes) {
    boolean clock =
        items.stream().map(minutes).allMatch(value -> value == null || value == Math.rint(value));
    add(
        clock ? name : name + " (min)",
        item -> {
          Double value = minutes.apply(item);
          return value == null
              ? ""
              : clock
                  ? String.format(
                      Locale.ROOT, "%d:%02d", value.longValue() / 60, value.longValue() % 60)
                  : value;
        });
  }

  /** A meta that is just a note goes back into the column that it came from. */
  void addMeta(Function<T, @Nullable String> metas) {
    Function<T, Matcher> note = item -> NOTE.matcher(Objects.toString(metas.apply(item), ""));
    addIfUsed(
        "note",
        item -> note.apply(item).results().map(found -> found.group(1)).findFirst().orElse(""));
    addIfUsed(
        "meta", item -> note.apply(item).matches() ? "" : Objects.toString(metas.apply(item), ""));
  }

  Page page(String name) {
    List<List<Object>> rows = new ArrayList<>();
    rows.add(List.copyOf(columns.keySet()));
    items.forEach(
        item -> rows.add(columns.values().stream().map(cell -> cell.apply(item)).toList()));
    return new Page(name, rows);
  }
}
