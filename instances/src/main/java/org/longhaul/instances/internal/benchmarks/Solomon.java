package org.longhaul.instances.internal.benchmarks;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.longhaul.instances.Rounding;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.TextFiles;

/** What a file in Solomon's format says: deliveries from one depot, by equal vehicles. */
public record Solomon(
    String name, int vehicles, double capacity, Site depot, List<Site> customers) {
  public Solomon {
    customers = List.copyOf(customers);
  }

  /**
   * Reads a file.
   *
   * @throws InputException if it is not in Solomon's format
   */
  public static Solomon read(Path file) {
    Lines lines = new Lines(TextFiles.read(file));
    try {
      if (!isOne(lines)) {
        throw new InputException("this is not a Solomon file: it has no VEHICLE heading.");
      }
      return parse(lines, PublicSet.nameOf(file));
    } catch (InputException e) {
      throw new InputException(file + ": " + e.getMessage(), e);
    }
  }

  static boolean isOne(Lines lines) {
    return lines.head(3).stream().anyMatch(line -> line.is("VEHICLE"));
  }

  static Solomon parse(Lines lines, String defaultName) {
    String name = lines.peek("a name").is("VEHICLE") ? defaultName : lines.next("a name").text();
    lines.skipHeadings();
    Line fleet = lines.next("the number of vehicles");
    double[] numbers = fleet.numbers("vehicles, capacity");
    int vehicles = fleet.whole(numbers[0], "the number of vehicles", 0, Limits.ITEMS);
    lines.skipHeadings();
    List<Site> sites = new ArrayList<>();
    Set<Integer> ids = new HashSet<>();
    do {
      Line line = lines.next("the depot");
      Site site = Site.of(line, line.numbers("id, x, y, demand, ready, due, service"));
      line.amount(site.demand(), "the demand");
      if (sites.isEmpty()) {
        line.whole(site.id(), "the id of the depot, which comes first,", 0, 1);
      }
      if (!ids.add(site.id())) {
        throw line.fault(site.id() + " is also the id of an earlier node.");
      }
      sites.add(site);
    } while (lines.hasNext() && !lines.skip("EOF"));
    lines.end();
    Limits.require(sites.size(), Limits.LOCATIONS, "locations");
    return new Solomon(
        name,
        vehicles,
        fleet.amount(numbers[1], "the capacity"),
        sites.get(0),
        sites.subList(1, sites.size()));
  }

  /** The cut to the first customers, named like {@code C101.25}. */
  public Solomon first(int count) {
    if (count < 1 || count > customers.size()) {
      throw new InputException(
          "it has "
              + customers.size()
              + " customers, so it cannot be cut to "
              + count
              + ".\nGive --customers from 1 to "
              + customers.size()
              + ".");
    }
    return count == customers.size()
        ? this
        : new Solomon(name + "." + count, vehicles, capacity, depot, customers.subList(0, count));
  }

  /** The depot, then the customers. */
  public List<Site> sites() {
    List<Site> sites = new ArrayList<>(List.of(depot));
    sites.addAll(customers);
    return sites;
  }

  Instance.Builder instance(Rounding rounding) {
    double[][] arcs = Site.distances(sites(), rounding);
    Instance.Builder instance =
        PublicSet.SOLOMON
            .builder(name, rounding)
            .horizon(depot.due())
            .travel(arcs, arcs)
            .vehicles(depot.fleet(vehicles, capacity));
    depot.checkAsDepot(instance);
    sites().forEach(site -> instance.location(site.location()));
    for (Site site : customers) {
      instance.request(
          Request.builder(site.name())
              .required(true)
              .load(PublicSet.LOAD, site.demand())
              .delivery(site.stop())
              .build());
    }
    return instance;
  }
}
