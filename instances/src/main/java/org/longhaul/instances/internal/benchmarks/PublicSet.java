package org.longhaul.instances.internal.benchmarks;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.ReadOptions;
import org.longhaul.instances.Rounding;
import org.longhaul.model.Instance;
import org.longhaul.model.Objective;

/** The formats of the public benchmark sets, each with its own objective and rounding. */
public enum PublicSet {
  SOLOMON(Objective.DISTANCE, Rounding.TRUNCATE_1),
  LI_LIM(Objective.VEHICLES, Rounding.NONE),
  ROPKE_CORDEAU(Objective.COST, Rounding.NONE),
  SARTORI_BURIOL(Objective.VEHICLES, Rounding.NONE),
  SHIP(Objective.COST, Rounding.NONE),
  VRPLIB(Objective.COST, Rounding.NONE);

  /** The name of the one load dimension. */
  static final String LOAD = "load";

  private final Objective objective;
  private final Rounding rounding;

  PublicSet(Objective objective, Rounding rounding) {
    this.objective = objective;
    this.rounding = rounding;
  }

  /** The format of a file with these lines; null if it is none of them. */
  public static @Nullable PublicSet of(Lines lines) {
    if (Solomon.isOne(lines)) {
      return SOLOMON;
    }
    if (Ships.isOne(lines)) {
      return SHIP;
    }
    if (VrplibFile.isOne(lines)) {
      return VrplibFile.hasPairs(lines) ? ROPKE_CORDEAU : VRPLIB;
    }
    if (SartoriBuriol.isOne(lines)) {
      return SARTORI_BURIOL;
    }
    return LiLim.isOne(lines) ? LI_LIM : null;
  }

  /** The format that an instance was first read from, as its meta tells; null for any other. */
  public static @Nullable PublicSet of(Instance instance) {
    String meta = String.valueOf(instance.meta()).replace(" ", "");
    return Arrays.stream(values())
        .filter(set -> meta.startsWith(set.metaStart()))
        .findFirst()
        .orElse(null);
  }

  /** A file's name without its ending. */
  public static String nameOf(Path file) {
    return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[A-Za-z]+$", "");
  }

  public String word() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  /** What stands in the place of km. */
  public String unit() {
    return switch (this) {
      case SARTORI_BURIOL -> "travel minutes";
      case SHIP -> "in sailing costs";
      default -> "units";
    };
  }

  /** Reads a file of this format. The name is used where the file has none. */
  public Instance read(Lines lines, String name, ReadOptions options) {
    Rounding chosen = options.rounding();
    Rounding arcs = chosen == null ? rounding : chosen;
    Integer customers = options.customers();
    Instance.Builder instance =
        switch (this) {
          case SOLOMON -> {
            Solomon whole = Solomon.parse(lines, name);
            yield (customers == null ? whole : whole.first(customers)).instance(arcs);
          }
          case LI_LIM -> LiLim.read(lines, name, arcs);
          case ROPKE_CORDEAU, VRPLIB -> Vrplib.read(this, lines, name, chosen);
          case SARTORI_BURIOL -> SartoriBuriol.read(lines, name, arcs);
          case SHIP -> Ships.read(lines, name, arcs);
        };
    Objective goal = options.objective();
    return instance.objective(goal == null ? objective : goal).build();
  }

  Instance.Builder builder(String name, Rounding arcs) {
    return Instance.builder(name)
        .rules("none")
        .meta(metaStart() + "\"rounding\":\"" + arcs.word() + "\"}");
  }

  private String metaStart() {
    return "{\"set\":\"" + word() + "\",";
  }
}
