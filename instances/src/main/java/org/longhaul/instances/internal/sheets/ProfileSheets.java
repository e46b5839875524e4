package org.longhaul.instances.internal.sheets;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.instances.internal.sheets.output.Page;
import org.longhaul.model.Handling;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Location;
import org.longhaul.model.Request;
import org.longhaul.model.Stop;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.Numbers;

/**
 * The sheets {@code profiles} and {@code handling}, for vehicles that travel and work unlike
 * others.
 */
public final class ProfileSheets {
  private ProfileSheets() {}

  /** The sheets that the instance has a use for. */
  public static List<Page> pages(Instance instance) {
    List<List<Object>> roads =
        new ArrayList<>(List.of(List.of("profile", "from", "to", "minutes", "km")));
    List<Location> places = instance.locations();
    for (String profile : instance.profiles()) {
      for (int from = 0; from < places.size(); from++) {
        for (int to = 0; to < places.size(); to++) {
          roads.add(
              List.of(
                  profile,
                  places.get(from).id(),
                  places.get(to).id(),
                  RoadSheets.cell(instance.minutes(profile, from, to)),
                  RoadSheets.cell(instance.km(profile, from, to))));
        }
      }
    }
    List<List<Object>> handling =
        new ArrayList<>(List.of(List.of("request", "stop", "profile", "service (min)", "cost")));
    for (Request request : instance.requests()) {
      for (String kind : List.of("pickup", "delivery")) {
        Stop stop = stop(request, kind);
        if (stop != null) {
          stop.handling()
              .forEach(
                  (profile, own) ->
                      handling.add(
                          List.of(request.id(), kind, profile, own.service(), own.cost())));
        }
      }
    }
    return List.of(new Page("profiles", roads), new Page("handling", handling)).stream()
        .filter(page -> page.rows().size() > 1)
        .toList();
  }

  /** Gives the instance each profile's roads. */
  static void readRoads(Records sheet, List<Location> locations, Instance.Builder instance) {
    Map<String, List<Grid.Row>> rows = new LinkedHashMap<>();
    sheet.rows.forEach(
        row -> rows.computeIfAbsent(profile(sheet, row), name -> new ArrayList<>()).add(row));
    rows.remove("");
    rows.forEach(
        (profile, own) -> {
          Matrices roads = new Matrices(sheet.book, locations);
          RoadSheets.readList(sheet, own, "travel", roads);
          roads.requireUnits();
          double[][] minutes = roads.get("minutes");
          double[][] km = roads.get("km");
          if (minutes == null || km == null) {
            sheet.book.faults.add(
                sheet.grid.label(),
                "",
                "the profile " + Names.quote(profile) + " needs a column named minutes or hours.");
          } else {
            instance.profile(profile, minutes, km);
          }
        });
  }

  /** The requests with the handling that the sheet gives their stops. */
  static List<Request> withHandling(Records sheet, List<Request> given, Money money) {
    List<Request> requests = new ArrayList<>(given);
    Map<String, Integer> index = new Spellings(given.stream().map(Request::id)).numbers;
    for (Grid.Row row : sheet.rows) {
      String id = sheet.text(row, "request");
      String kind = Words.key(sheet.text(row, "stop"));
      String profile = profile(sheet, row);
      Integer at = index.get(id);
      if (at == null) {
        sheet.report(row, "request", Names.quote(id) + " is not a request.");
        continue;
      }
      Request request = requests.get(at);
      Stop stop = stop(request, kind);
      if (stop == null) {
        sheet.report(
            row,
            "stop",
            Names.quote(sheet.text(row, "stop"))
                + " is not a stop of this request.\nGive pickup or delivery.");
      } else if (stop.handling().containsKey(profile)) {
        sheet.report(row, "profile", "this stop and profile come twice.\nKeep one of them.");
      } else {
        Handling own =
            new Handling(
                sheet.read(
                    row, "service", column -> checked(sheet.service(row, column)), stop.service()),
                sheet.read(row, "cost", column -> checked(money.read(sheet, row, column, 0)), 0.0));
        Stop changed = stop.toBuilder().handling(profile, own).build();
        requests.set(
            at,
            (kind.equals("pickup")
                    ? request.toBuilder().pickup(changed)
                    : request.toBuilder().delivery(changed))
                .build());
      }
    }
    return requests;
  }

  private static double checked(double value) {
    if (value < 0) {
      throw new InputException(Numbers.text(value) + " is negative.\nGive 0 or more.");
    }
    return value;
  }

  private static String profile(Records sheet, Grid.Row row) {
    sheet.requireCells(row, "Give the profile of the vehicles that this row is for.", "profile");
    return sheet.text(row, "profile");
  }

  private static @Nullable Stop stop(Request request, String kind) {
    return kind.equals("pickup")
        ? request.pickup()
        : kind.equals("delivery") ? request.delivery() : null;
  }
}
