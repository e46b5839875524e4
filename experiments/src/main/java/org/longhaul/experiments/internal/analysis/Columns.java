package org.longhaul.experiments.internal.analysis;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.experiments.internal.TableMath;
import org.longhaul.experiments.internal.documents.Sheet;

/** The columns of a table with a row for each item: each name, beside what gives its cell. */
final class Columns<T> {
  private final Map<String, Function<T, @Nullable Object>> cells = new LinkedHashMap<>();

  /** A column of words or counts. Here and below, null leaves a cell empty. */
  Columns<T> add(String name, Function<T, @Nullable Object> cell) {
    cells.put(name, cell);
    return this;
  }

  Columns<T> number(String name, Function<T, @Nullable Double> figure) {
    return add(name, item -> TableMath.number(figure.apply(item)));
  }

  Columns<T> percent(String name, Function<T, @Nullable Double> fraction) {
    return add(name, item -> TableMath.percent(fraction.apply(item)));
  }

  Sheet sheet(Collection<T> items) {
    return Sheet.of(header(), items.stream().map(item -> row(item)).toList());
  }

  /** The names, after those of any leading columns that the caller fills. */
  List<String> header(String... leading) {
    return Stream.concat(Stream.of(leading), cells.keySet().stream()).toList();
  }

  List<String> row(T item, String... leading) {
    Stream<String> own =
        cells.values().stream().map(cell -> Objects.toString(cell.apply(item), ""));
    return Stream.concat(Stream.of(leading), own).toList();
  }
}
