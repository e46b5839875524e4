package org.longhaul.model;

import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.internal.DefaultRules;
import org.longhaul.model.internal.Faults;
import org.longhaul.model.internal.Limits;
import org.longhaul.model.internal.Names;
import org.longhaul.model.internal.text.Distances;

/** A checked, immutable routing problem. Times are minutes from the start of the horizon. */
public final class Instance {
  private final String name;
  private final @Nullable String rules;
  private final Objective objective;
  private final @Nullable Parking parking;
  private final @Nullable Idling idling;
  private final @Nullable Speeds speeds;
  private final @Nullable ZonedDateTime start;
  private final @Nullable Double givenHorizon;
  private final double horizon;
  private final List<Location> locations;
  private final List<Vehicle> vehicles;
  private final List<Request> requests;
  private final @Nullable String meta;
  private final Map<String, Integer> locationIndex;
  private final DistanceUnit distanceUnit;
  private final boolean chainsRoads;
  private final ChainedRoads roads;
  private final @Nullable Speeds speedsFromStart;
  private final Map<String, ChainedRoads> profiles = new LinkedHashMap<>();
  private final List<String> warnings;
  private final List<String> unmet;

  private Instance(Builder builder) {
    name = builder.name;
    rules = builder.rules;
    objective = builder.objective;
    parking = builder.parking;
    idling = builder.idling;
    speeds = builder.speeds;
    start = builder.start;
    givenHorizon = builder.horizon;
    meta = builder.meta;
    distanceUnit = builder.distanceUnit;
    chainsRoads = builder.chainRoads;
    locations = List.copyOf(builder.locations);
    vehicles = List.copyOf(builder.vehicles);
    requests = List.copyOf(builder.requests);
    Limits.require(locations.size(), Limits.LOCATIONS, "locations");
    Limits.require(vehicles.size(), Limits.ITEMS, "vehicles");
    Limits.require(requests.size(), Limits.ITEMS, "requests");
    unmet = builder.unmet;
    List<String> found = new ArrayList<>(builder.warnings);
    Faults faults = new Faults();
    locationIndex = InstanceChecks.check(locations, vehicles, requests, found, faults);
    horizon = InstanceChecks.horizon(givenHorizon, requests, found, faults);
    roads = builder.roads("travel", builder.minutes, builder.km, found, faults);
    builder.profiles.forEach(
        (profile, given) ->
            profiles.put(
                profile,
                builder.roads("profiles." + profile, given.minutes(), given.km(), found, faults)));
    if (start == null && locations.stream().anyMatch(location -> location.timeZone() != null)) {
      found.add("the time zones of the locations have no effect, as the instance has no dates.");
    }
    InstanceChecks.profiles(profiles.keySet(), vehicles, requests, found, faults);
    if (parking != null) {
      List<Roads> all = allRoads().stream().map(ChainedRoads::driven).toList();
      StandingChecks.parking(parking, locationIndex, all, faults);
    }
    if (idling != null) {
      StandingChecks.idling(idling, faults);
      StandingChecks.routeHours(vehicles, faults);
    }
    speedsFromStart = speeds == null || start == null ? speeds : speeds.from(start);
    faults.throwIfAny();
    warnings = List.copyOf(found);
  }

  public static Builder builder() {
    return builder("unnamed");
  }

  public static Builder builder(String name) {
    return new Builder().name(name);
  }

  public String name() {
    return name;
  }

  /**
   * The name of the rule set: {@code eu-full}, unless the instance {@linkplain #namesRules names}
   * one.
   *
   * @throws InputException if it names none, a vehicle has none of its own, and its time zone or a
   *     location lies outside Europe
   */
  public String rules() {
    return rules == null ? DefaultRules.of(this) : rules;
  }

  /** Whether the rule set was chosen, and not left to the default. */
  public boolean namesRules() {
    return rules != null;
  }

  /**
   * The moment of minute 0; null if there are no dates. Its zone is that of the law's calendar, and
   * of the results at every location without {@linkplain Location#timeZone its own}.
   */
  public @Nullable ZonedDateTime start() {
    return start;
  }

  /** The unit in which results show distances. Every figure in this API is in km. */
  public DistanceUnit distanceUnit() {
    return distanceUnit;
  }

  /** Whether missing roads are {@linkplain Builder#chainRoads filled in by chains}. */
  public boolean chainsRoads() {
    return chainsRoads;
  }

  /** What makes one plan better than another. */
  public Objective objective() {
    return objective;
  }

  /** Where a drive may be interrupted; null for anywhere. */
  public @Nullable Parking parking() {
    return parking;
  }

  /** What drivers and standing trucks cost; null if they are free. */
  public @Nullable Idling idling() {
    return idling;
  }

  /** How speed varies from midnight on; null if it does not. */
  public @Nullable Speeds speeds() {
    return speeds;
  }

  /** The speeds from minute 0 on. With a {@link #start}, they follow the local time of day. */
  public @Nullable Speeds speedsFromStart() {
    return speedsFromStart;
  }

  /** Whether the roads are estimated from the coordinates. */
  public boolean estimatesTravel() {
    return !roads.listed().kmGiven();
  }

  /** No service starts later. By default it is a week after the latest time in any window. */
  public double horizon() {
    return horizon;
  }

  public List<Location> locations() {
    return locations;
  }

  public List<Vehicle> vehicles() {
    return vehicles;
  }

  public List<Request> requests() {
    return requests;
  }

  /** Any JSON text, which longhaul carries into the plan file. */
  public @Nullable String meta() {
    return meta;
  }

  /**
   * What its file asks for and longhaul cannot honour. The instance is then a relaxation of that
   * file: bounds hold, but no plan is made for it.
   */
  public List<String> unmet() {
    return unmet;
  }

  /** What is allowed but probably not meant, and what was assumed. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * The position of a location in {@link #locations}.
   *
   * @throws InputException if no location has this id
   */
  public int locationIndex(String id) {
    Integer index = locationIndex.get(id);
    if (index == null) {
      throw new InputException(
          Names.quote(id) + " is not a location." + Names.hint(id, locationIndex.keySet()));
    }
    return index;
  }

  /** The driving time between two location indices: infinite for no road, 0 on the diagonal. */
  public double minutes(int from, int to) {
    return roads.driven().minutes()[from][to];
  }

  /** The distance between two location indices: infinite for no road, 0 on the diagonal. */
  public double km(int from, int to) {
    return roads.driven().km()[from][to];
  }

  /** The vehicle profiles that have roads of their own. */
  public Set<String> profiles() {
    return Collections.unmodifiableSet(profiles.keySet());
  }

  /** The driving time on a profile's own roads, or on the common ones if it has none or is null. */
  public double minutes(@Nullable String profile, int from, int to) {
    return roadsOf(profile).minutes()[from][to];
  }

  /** The distance on a profile's own roads, or on the common ones if it has none or is null. */
  public double km(@Nullable String profile, int from, int to) {
    return roadsOf(profile).km()[from][to];
  }

  private Roads roadsOf(@Nullable String profile) {
    return (profile == null ? roads : profiles.getOrDefault(profile, roads)).driven();
  }

  private List<ChainedRoads> allRoads() {
    List<ChainedRoads> all = new ArrayList<>(profiles.values());
    all.add(roads);
    return all;
  }

  /**
   * A builder that starts from these values. What was estimated, chained or defaulted will be so
   * again.
   */
  public Builder toBuilder() {
    Builder builder =
        builder(name)
            .objective(objective)
            .parking(parking)
            .idling(idling)
            .speeds(speeds)
            .start(start)
            .distanceUnit(distanceUnit)
            .chainRoads(chainsRoads)
            .meta(meta)
            .locations(locations)
            .vehicles(vehicles)
            .requests(requests);
    builder.rules = rules;
    builder.horizon = givenHorizon;
    builder.unmet = unmet;
    profiles.forEach((profile, own) -> builder.profiles.put(profile, own.listed()));
    Roads listed = roads.listed();
    builder.minutes = listed.minutesGiven() ? listed.minutes() : null;
    builder.km = listed.kmGiven() ? listed.km() : null;
    builder.chainedBefore = chainsRoads ? allRoads() : List.of();
    return builder;
  }

  @Override
  public String toString() {
    return name + ": " + requests.size() + " requests, " + vehicles.size() + " vehicles";
  }

  /** Collects an instance, and makes the same checks as the file reader. */
  public static final class Builder {
    private String name = "";
    private @Nullable String rules;
    private Objective objective = Objective.PROFIT;
    private @Nullable Parking parking;
    private @Nullable Idling idling;
    private @Nullable Speeds speeds;
    private final Map<String, Roads> profiles = new LinkedHashMap<>();
    private @Nullable ZonedDateTime start;
    private @Nullable Double horizon;
    private final Set<String> warnings = new LinkedHashSet<>();
    private List<String> unmet = List.of();
    private final List<Location> locations = new ArrayList<>();
    private final List<Vehicle> vehicles = new ArrayList<>();
    private final List<Request> requests = new ArrayList<>();
    private double @Nullable [][] minutes;
    private double @Nullable [][] km;
    private DistanceUnit distanceUnit = DistanceUnit.KM;
    private boolean chainRoads;
    private List<ChainedRoads> chainedBefore = List.of();
    private @Nullable String meta;

    private Builder() {}

    public Builder name(String name) {
      this.name = Objects.requireNonNull(name, "name");
      return this;
    }

    /** Names the rule set; {@code eu-full} by default, in Europe only. */
    public Builder rules(String rules) {
      this.rules = Objects.requireNonNull(rules, "rules");
      return this;
    }

    /** Sets what is optimised; profit by default. */
    public Builder objective(Objective objective) {
      this.objective = Objects.requireNonNull(objective, "objective");
      return this;
    }

    public Builder parking(@Nullable Parking parking) {
      this.parking = parking;
      return this;
    }

    public Builder idling(@Nullable Idling idling) {
      this.idling = idling;
      return this;
    }

    public Builder speeds(@Nullable Speeds speeds) {
      this.speeds = speeds;
      return this;
    }

    /** Ties minute 0 to a moment, so that results show dates. */
    public Builder start(@Nullable ZonedDateTime start) {
      this.start = start;
      return this;
    }

    /**
     * Adds to {@link Instance#warnings}: what a reader of another format has assumed or left out.
     */
    public Builder warning(String warning) {
      warnings.add(warning);
      return this;
    }

    /** Replaces {@link Instance#unmet}. With none, plans are made without those fields. */
    public Builder unmet(List<String> fields) {
      unmet = List.copyOf(fields);
      return this;
    }

    public Builder horizon(double horizon) {
      this.horizon = horizon;
      return this;
    }

    /** Adds a location. */
    public Builder location(Location location) {
      locations.add(location);
      return this;
    }

    /** Replaces the locations given so far. */
    public Builder locations(List<Location> locations) {
      this.locations.clear();
      this.locations.addAll(locations);
      return this;
    }

    /** Adds a vehicle. */
    public Builder vehicle(Vehicle vehicle) {
      vehicles.add(vehicle);
      return this;
    }

    /** Replaces the vehicles given so far. */
    public Builder vehicles(List<Vehicle> vehicles) {
      this.vehicles.clear();
      this.vehicles.addAll(vehicles);
      return this;
    }

    /** Adds a request. */
    public Builder request(Request request) {
      requests.add(request);
      return this;
    }

    /** Replaces the requests given so far. */
    public Builder requests(List<Request> requests) {
      this.requests.clear();
      this.requests.addAll(requests);
      return this;
    }

    /**
     * Sets the matrices, which {@link #build} copies. Row is from and column is to, in the order of
     * the locations, and infinity means no road. Null minutes are estimated from the km, and if
     * both are null, from the coordinates.
     */
    public Builder travel(double @Nullable [][] minutes, double @Nullable [][] km) {
      this.minutes = minutes;
      this.km = km;
      return this;
    }

    /** Gives the vehicles of a profile their own matrices, laid out as for {@link #travel}. */
    public Builder profile(String profile, double[][] minutes, double[][] km) {
      profiles.put(profile, new Roads(minutes, km, true, true));
      return this;
    }

    /**
     * Where two locations have no road, has {@link #build} fill in the quickest chain of the given
     * roads, with that chain's km. A profile's chains are of its own roads. A given road stays as
     * it is, even where a chain is quicker.
     */
    public Builder chainRoads(boolean chainRoads) {
      this.chainRoads = chainRoads;
      return this;
    }

    /** Sets the unit in which results are shown; km by default. What is given stays in km. */
    public Builder distanceUnit(DistanceUnit distanceUnit) {
      this.distanceUnit = Objects.requireNonNull(distanceUnit, "distanceUnit");
      return this;
    }

    public Builder meta(@Nullable String meta) {
      this.meta = meta;
      return this;
    }

    /**
     * Checks the values and makes the instance.
     *
     * @throws InputException with all the faults
     */
    public Instance build() {
      return new Instance(this);
    }

    private ChainedRoads roads(
        String path,
        double @Nullable [][] givenMinutes,
        double @Nullable [][] givenKm,
        List<String> found,
        Faults faults) {
      Roads listed =
          Roads.of(
              path, locations, givenMinutes, givenKm, Distances.of(distanceUnit), found, faults);
      return chainRoads
          ? ChainedRoads.of(path, listed, chainedBefore, faults)
          : ChainedRoads.unchained(listed);
    }
  }
}
