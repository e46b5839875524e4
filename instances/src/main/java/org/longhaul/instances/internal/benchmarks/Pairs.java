package org.longhaul.instances.internal.benchmarks;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.longhaul.model.Instance;
import org.longhaul.model.Request;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.Numbers;

/** The nodes of a pickup and delivery file. The first is the depot; the others name a partner. */
final class Pairs {
  static final String COLUMNS = "load, earliest, latest, service, pickup, delivery";

  private record Entry(Line line, Site site, int pickup, int delivery) {}

  private final Map<Integer, Entry> entries = new LinkedHashMap<>();
  private final List<Site> sites = new ArrayList<>();

  /** Adds a node from its id, its two coordinates and the {@link #COLUMNS}. */
  Site add(Line line, double[] numbers) {
    Site site = Site.of(line, numbers);
    Entry entry =
        new Entry(
            line,
            site,
            line.whole(numbers[7], "the pickup", 0, Integer.MAX_VALUE),
            line.whole(numbers[8], "the delivery", 0, Integer.MAX_VALUE));
    if (entries.put(site.id(), entry) != null) {
      throw line.fault(site.id() + " is also the id of an earlier node.");
    }
    if (sites.isEmpty() && (entry.pickup() != 0 || entry.delivery() != 0)) {
      throw line.fault("the first node is the depot, and cannot name a pickup or a delivery.");
    }
    sites.add(site);
    Limits.require(sites.size(), Limits.LOCATIONS, "locations");
    return site;
  }

  List<Site> sites() {
    return sites;
  }

  /** Adds the horizon, the fleet and the requests, each of which has the id of its pickup. */
  Instance.Builder fill(Instance.Builder instance, int vehicles, double capacity) {
    Site depot = sites.get(0);
    depot.checkAsDepot(instance);
    forEach(
        (pickup, delivery) ->
            instance.request(
                Request.builder(pickup.name())
                    .required(true)
                    .load(PublicSet.LOAD, pickup.demand())
                    .pickup(pickup.stop())
                    .delivery(delivery.stop())
                    .build()));
    return instance.horizon(depot.due()).vehicles(depot.fleet(vehicles, capacity));
  }

  /** Checks the pairs, and shows each pickup with its delivery. */
  void forEach(BiConsumer<Site, Site> action) {
    for (Entry entry : entries.values().stream().skip(1).toList()) {
      Site partner = partner(entry);
      if (entry.delivery() != 0) {
        entry.line().amount(entry.site().demand(), "the load of a pickup");
        action.accept(entry.site(), partner);
      }
    }
  }

  private Site partner(Entry entry) {
    boolean pickup = entry.delivery() != 0;
    if (pickup == (entry.pickup() != 0)) {
      throw entry
          .line()
          .fault("a node must name either its pickup or its delivery, and have 0 for the other.");
    }
    int id = pickup ? entry.delivery() : entry.pickup();
    String named = "its " + (pickup ? "delivery" : "pickup") + ", node " + id;
    Entry other = entries.get(id);
    if (other == null) {
      throw entry.line().fault(named + ", is not in the file.");
    }
    named += " on line " + other.line().number();
    if ((pickup ? other.pickup() : other.delivery()) != entry.site().id()) {
      throw entry.line().fault(named + ", does not name it in return.");
    }
    if (other.site().demand() != -entry.site().demand()) {
      throw entry
          .line()
          .fault(
              "its load is "
                  + Numbers.text(entry.site().demand())
                  + ", and "
                  + named
                  + ", has "
                  + Numbers.text(other.site().demand())
                  + ". They must add up to 0.");
    }
    return other.site();
  }
}
