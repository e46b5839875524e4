package org.longhaul.master.internal;

import java.util.ArrayList;
import java.util.List;
import org.longhaul.pricing.internal.CapacityCut;
import org.longhaul.pricing.internal.Cut;
import org.longhaul.pricing.internal.Pricer;
import org.longhaul.pricing.internal.SubsetRows;
import org.longhaul.search.internal.Context;
import org.longhaul.search.internal.Technique;

/** The separators in use, as far as their techniques are switched on. */
final class Separators {
  private static final int CUTS_PER_ROUND = 30;
  private static final Separator NONE = solution -> List.of();

  private Separators() {}

  /** For a master whose columns come from this pricer, which must pay the cuts' duals. */
  static Separator forPricing(Context context, Pricer pricer) {
    Separator capacity = pricer.heeds(CapacityCut.class) ? capacity(context, CUTS_PER_ROUND) : NONE;
    Separator subsetRows =
        pricer.heeds(SubsetRows.Row.class)
            ? subsetRows(context, SubsetRowSeparator.Memory.LIMITED)
            : NONE;
    return solution -> {
      // Capacity cuts are robust: they cost pricing nothing. So they go first.
      List<Cut> cuts = new ArrayList<>(capacity.separate(solution));
      if (cuts.size() < CUTS_PER_ROUND / 6) {
        cuts.addAll(subsetRows.separate(solution));
      }
      return cuts;
    };
  }

  /** For a master over enumerated routes, where any cut is priced by its coefficients. */
  static Separator forEnumerated(Context context) {
    List<Separator> all =
        List.of(
            subsetRows(context, SubsetRowSeparator.Memory.FULL),
            capacity(context, CUTS_PER_ROUND / 3));
    return solution -> all.stream().flatMap(each -> each.separate(solution).stream()).toList();
  }

  private static Separator subsetRows(Context context, SubsetRowSeparator.Memory memory) {
    return context.uses(Technique.CUTS)
        ? new SubsetRowSeparator(context.problem(), memory, CUTS_PER_ROUND)
        : NONE;
  }

  private static Separator capacity(Context context, int most) {
    return context.uses(Technique.CUTS) && context.uses(Technique.CAPACITY_CUTS)
        ? new CapacitySeparator(context.problem(), most)
        : NONE;
  }
}
