package org.longhaul.instances.internal.benchmarks;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * How a solution numbers the nodes of a VRPLIB file. CVRPLIB and PyVRP count from 0, so that their
 * customer 1 is node 2. Others write the file's own ids.
 *
 * @param offset what is added to a number to give the id of its node
 */
record Numbering(int offset) {
  static final Numbering OWN_IDS = new Numbering(0);
  static final Numbering FROM_ZERO = new Numbering(1);

  /**
   * The numbering under which the routes name the fewest nodes that cannot be, and then the most
   * customers. A solution that serves all fits only one.
   */
  static Numbering of(
      List<List<String>> routes, Set<String> customers, Set<String> depots, Numbering usual) {
    return Stream.of(usual, usual.equals(OWN_IDS) ? FROM_ZERO : OWN_IDS)
        .min(
            Comparator.<Numbering>comparingLong(each -> each.misfits(routes, customers, depots))
                .thenComparingLong(each -> -each.served(routes, customers).count()))
        .orElse(usual);
  }

  String id(String number) {
    return number.matches("\\d{1,9}")
        ? Integer.toString(Integer.parseInt(number) + offset)
        : number;
  }

  private Stream<String> served(List<List<String>> routes, Set<String> customers) {
    return routes.stream().flatMap(List::stream).map(this::id).filter(customers::contains);
  }

  private long misfits(List<List<String>> routes, Set<String> customers, Set<String> depots) {
    long misfits = served(routes, customers).count() - served(routes, customers).distinct().count();
    for (List<String> route : routes) {
      for (int i = 0; i < route.size(); i++) {
        String id = id(route.get(i));
        boolean end = i == 0 || i == route.size() - 1;
        misfits += customers.contains(id) || (end && depots.contains(id)) ? 0 : 1;
      }
    }
    return misfits;
  }
}
