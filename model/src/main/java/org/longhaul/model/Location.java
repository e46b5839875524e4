package org.longhaul.model;

import java.time.ZoneId;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A place where vehicles stand or stop. */
public final class Location {
  private final String id;
  private final @Nullable Double lat;
  private final @Nullable Double lon;
  private final @Nullable ZoneId timeZone;
  private final @Nullable String meta;

  private Location(Builder builder) {
    id = builder.id;
    lat = builder.lat;
    lon = builder.lon;
    timeZone = builder.timeZone;
    meta = builder.meta;
  }

  public static Builder builder(String id) {
    return new Builder(id);
  }

  public String id() {
    return id;
  }

  /** Degrees north. */
  public @Nullable Double lat() {
    return lat;
  }

  /** Degrees east. */
  public @Nullable Double lon() {
    return lon;
  }

  /**
   * The zone in which results show the times at this place; null for that of {@link
   * Instance#start}. The law's days, weeks and nights stay in the instance's zone.
   */
  public @Nullable ZoneId timeZone() {
    return timeZone;
  }

  /** Any JSON text, which longhaul carries into the plan file. */
  public @Nullable String meta() {
    return meta;
  }

  /** A builder that starts from these values. */
  public Builder toBuilder() {
    Builder builder = new Builder(id);
    builder.lat = lat;
    builder.lon = lon;
    builder.timeZone = timeZone;
    builder.meta = meta;
    return builder;
  }

  /** A location without coordinates. */
  public static Location of(String id) {
    return builder(id).build();
  }

  public static Location of(String id, double lat, double lon) {
    return builder(id).coordinates(lat, lon).build();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Location that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  @Override
  public String toString() {
    return "Location" + fields();
  }

  private List<@Nullable Object> fields() {
    return Arrays.asList(id, lat, lon, timeZone, meta);
  }

  /** Collects the values. {@link Instance.Builder#build} checks them. */
  public static final class Builder {
    private String id;
    private @Nullable Double lat;
    private @Nullable Double lon;
    private @Nullable ZoneId timeZone;
    private @Nullable String meta;

    private Builder(String id) {
      this.id = Objects.requireNonNull(id, "id");
    }

    public Builder coordinates(double lat, double lon) {
      this.lat = lat;
      this.lon = lon;
      return this;
    }

    /** Gives the place a zone of its own; null, the default, for the instance's. */
    public Builder timeZone(@Nullable ZoneId timeZone) {
      this.timeZone = timeZone;
      return this;
    }

    public Builder meta(@Nullable String meta) {
      this.meta = meta;
      return this;
    }

    public Location build() {
      return new Location(this);
    }
  }
}
