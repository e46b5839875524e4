package org.longhaul.cli.internal.results;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.longhaul.cli.internal.terminal.Output;
import org.longhaul.cli.internal.terminal.Outputs;
import org.longhaul.model.Instance;
import org.longhaul.model.Plan;
import org.longhaul.report.internal.Convergence;
import org.longhaul.report.internal.GeoJson;
import org.longhaul.report.internal.HtmlPage;
import org.longhaul.report.internal.Itinerary;
import org.longhaul.rules.RuleSet;
import picocli.CommandLine.Option;

/** The options that write a plan for people and for maps. */
public final class Handouts {
  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write one page with the map and the timelines.")
  @Nullable Path html;

  @Option(
      names = "--itinerary",
      paramLabel = "FILE",
      description =
          "Write the drivers' itineraries: a workbook for .xlsx, and else CSV. May be repeated.")
  List<Path> itineraries = new ArrayList<>();

  @Option(
      names = "--geojson",
      paramLabel = "FILE",
      description = "Write the routes and stops as GeoJSON.")
  @Nullable Path geojson;

  /** The search that the page shows. */
  public final Convergence search = new Convergence();

  private final Map<Path, Output> prepared = new HashMap<>();

  /** Makes sure that the files can be written later. */
  public void prepare(Outputs outputs) {
    for (Path path : paths()) {
      prepared.put(path, outputs.prepare(path));
    }
  }

  public boolean isEmpty() {
    return paths().isEmpty();
  }

  /** Refuses an instance that they cannot be made for, before any search. */
  public void require(Instance instance) {
    if (geojson != null) {
      GeoJson.requireCoordinates(instance);
    }
  }

  public void write(Instance instance, Plan plan, RuleSet rules) {
    if (html != null) {
      output(html).write(HtmlPage.write(instance, plan, rules, search));
    }
    for (Path path : itineraries) {
      Itinerary itinerary = new Itinerary(instance, plan, rules);
      if (Output.isWorkbook(path)) {
        output(path).write(itinerary.workbook());
      } else {
        output(path).write(itinerary.csv());
      }
    }
    if (geojson != null) {
      output(geojson).write(new GeoJson(instance).write(plan, rules));
    }
  }

  private Output output(Path path) {
    return Objects.requireNonNull(prepared.get(path));
  }

  private List<Path> paths() {
    return Stream.concat(Stream.of(html, geojson).filter(Objects::nonNull), itineraries.stream())
        .toList();
  }
}
