package org.longhaul.master.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.RouteEnumerator;
import org.longhaul.pricing.internal.Tours;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Technique;

/** Arc fixing and route enumeration, as far as the pricer can do them and they are switched on. */
public final class RouteEnumeration {
  private final Context context;
  private final @Nullable RouteEnumerator enumerator;
  private final @Nullable LazyLaw lazy;
  private final @Nullable SelfCheck selfCheck;
  private double cutoff = Double.NEGATIVE_INFINITY;

  RouteEnumeration(
      Context context,
      @Nullable RouteEnumerator enumerator,
      @Nullable LazyLaw lazy,
      @Nullable SelfCheck selfCheck) {
    this.lazy = lazy;
    this.context = context;
    this.enumerator = enumerator;
    this.selfCheck = selfCheck;
  }

  /**
   * See {@link RouteEnumerator#fixArcs}. The query's gap must be that to some earlier incumbent.
   */
  public void fixArcs(RouteEnumerator.Query query, Deadline deadline) {
    if (enumerator != null && context.uses(Technique.ARC_FIXING)) {
      cutoff = context.incumbent().profit();
      context.statistics().run("listing", () -> enumerator.fixArcs(query, deadline));
      if (selfCheck != null) {
        selfCheck.fixedArcs(query);
      }
    }
  }

  /** See {@link RouteEnumerator#enumerate}. Null if the pricer cannot enumerate, or is not to. */
  public RouteEnumerator.@Nullable Enumerated enumerate(
      RouteEnumerator.Query query, Deadline deadline) {
    if (enumerator == null || !context.uses(Technique.ENUMERATION)) {
      return null;
    }
    RouteEnumerator.Enumerated enumeration =
        context.statistics().time("listing", () -> enumerator.enumerate(query, deadline));
    if (lazy != null) {
      List<Tour> tours = new ArrayList<>(enumeration.tours());
      tours.addAll(lazy.overrated(query.restrictions()));
      enumeration =
          new RouteEnumerator.Enumerated(Tours.bestPerRequestSet(tours), enumeration.missing());
    }
    if (selfCheck != null) {
      selfCheck.enumerated(query, enumeration);
    }
    return enumeration;
  }

  /** For a selection among the routes of a query; null where pricing leaves nothing out. */
  public @Nullable Reorders reorders(RouteEnumerator.Query query) {
    return lazy == null ? null : new Reorders(context.problem(), lazy, this, query);
  }

  /** Adds the labels that no pricing pass has reported to the statistics. */
  void countLabels() {
    context.statistics().labels.add(enumerator == null ? 0 : enumerator.takeLabels());
  }

  /** The arcs that pricing has left; 1 if it fixes none. */
  public long arcs() {
    return enumerator == null ? 1 : enumerator.size();
  }

  /**
   * The profit against which arcs were fixed, or minus infinity. From then on a bound from pricing
   * holds, at any node, only for the plans that beat this.
   */
  public double cutoff() {
    return cutoff;
  }
}
