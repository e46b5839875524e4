package org.longhaul.pricing.internal.network;

import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.RouteEnumerator;

/** Arc fixing and enumeration for a family, on the exact searches of its {@link FamilyPricer}. */
final class FamilySurvey {
  private final FamilyPricer pricer;
  private final long memoryBytes;

  /** What arc fixing has labeled, for the enumeration that follows it. */
  private @Nullable Survey surveyed;

  private long labels;

  FamilySurvey(FamilyPricer pricer, long memoryBytes) {
    this.pricer = pricer;
    this.memoryBytes = memoryBytes;
  }

  /** Drops the arcs that no route within the gap uses, if so many labels for each kind show it. */
  void fixArcs(RouteEnumerator.Query query, int mostLabels, Deadline deadline) {
    PricedNetwork priced = pricer.pricedNetwork(query.prices(), query.restrictions(), deadline);
    if (priced == null) {
      return;
    }
    BitSet used = new BitSet();
    for (VehicleFamily member : pricer.members) {
      Survey survey = survey(priced.of(member), query, mostLabels, deadline);
      surveyed = pricer.members.size() == 1 ? survey : null;
      ExactCompletions exactCompletions = survey.exactCompletions();
      if (exactCompletions == null || survey.exact().unmet() > query.floor()) {
        return;
      }
      used.or(exactCompletions.usedArcs());
    }
    pricer.keepOnly(used);
  }

  /**
   * Adds every route within the gap, as far as so many labels for each kind go, and returns a bound
   * on the others.
   */
  double enumerate(
      RouteEnumerator.Query query, int mostLabels, List<Tour> found, Deadline deadline) {
    Survey known = surveyed;
    surveyed = null;
    if (known != null && known.query().equals(query)) {
      return enumerate(known, mostLabels, found, deadline);
    }
    PricedNetwork priced = pricer.pricedNetwork(query.prices(), query.restrictions(), deadline);
    if (priced == null) {
      return Double.POSITIVE_INFINITY;
    }
    double missing = Double.NEGATIVE_INFINITY;
    for (VehicleFamily member : pricer.members) {
      Survey survey = survey(priced.of(member), query, mostLabels, deadline);
      missing = Math.max(missing, enumerate(survey, mostLabels, found, deadline));
    }
    return missing;
  }

  /**
   * An exact search with dominance down to a gap, on which arc fixing and enumeration both rest.
   *
   * @param exactCompletions null if the search did not get as far as a reduced profit of 0
   */
  private record Survey(
      RouteEnumerator.Query query,
      PricedNetwork priced,
      @Nullable LooseRoutes loose,
      ForwardLabeling exact,
      @Nullable ExactCompletions exactCompletions) {}

  private Survey survey(
      PricedNetwork priced, RouteEnumerator.Query query, int mostLabels, Deadline deadline) {
    LooseRoutes loose = pricer.loose(priced, query.floor(), deadline);
    ForwardLabeling exact = pricer.exhaust(priced, query.floor(), loose, mostLabels, deadline);
    boolean early = exact.unmet() > 0 || deadline.passed();
    return new Survey(query, priced, loose, exact, early ? null : exact.exactCompletions());
  }

  private double enumerate(Survey survey, int mostLabels, List<Tour> found, Deadline deadline) {
    ForwardLabeling exact = survey.exact();
    ExactCompletions exactCompletions = survey.exactCompletions();
    if (exactCompletions == null) {
      return Math.max(exact.unmet(), exact.bound());
    }
    ForwardLabeling enumeration =
        ForwardLabeling.enumeration(
            survey.priced(), exactCompletions, survey.loose(), exact.unmet());
    enumeration.run(mostLabels, mostLabels, memoryBytes - exact.bytes() / 2, deadline);
    labels += enumeration.labels();
    if (deadline.passed()) {
      return exact.bound();
    }
    found.addAll(enumeration.tours());
    return enumeration.unmet();
  }

  /** Frees the labels that were kept for an enumeration. */
  void forget() {
    surveyed = null;
  }

  /** The labels that enumeration has made since the last call. */
  long takeLabels() {
    long made = labels;
    labels = 0;
    return made;
  }
}
