package org.longhaul.cli.internal.options;

import java.util.function.DoubleConsumer;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Idling;
import org.longhaul.model.InputException;
import org.longhaul.model.Instance;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prices of idling in place of the instance's. */
public final class PriceOptions {
  public static final String PAPER =
      "has no idling prices, so those of Koç et al. apply, in dollars, except where options set them";

  @Spec CommandSpec spec;

  @Option(
      names = "--driver-per-hour",
      paramLabel = "MONEY",
      description = "The wage for an hour on duty.")
  @Nullable Double driverPerHour;

  @Option(
      names = "--fuel-per-litre",
      paramLabel = "MONEY",
      description = "The price of fuel burnt while standing.")
  @Nullable Double fuelPerLitre;

  @Option(names = "--co2-per-litre", paramLabel = "KG", description = "The CO2 from a litre.")
  @Nullable Double co2PerLitre;

  @Option(names = "--co2-cost-per-kg", paramLabel = "MONEY", description = "The price put on CO2.")
  @Nullable Double co2CostPerKg;

  @Option(
      names = "--engine-litres-per-hour",
      paramLabel = "LITRES",
      description = "What the idling engine burns.")
  @Nullable Double engineLitresPerHour;

  @Option(
      names = "--apu-litres-per-hour",
      paramLabel = "LITRES",
      description = "What an auxiliary power unit burns.")
  @Nullable Double apuLitresPerHour;

  @Option(
      names = "--eps-per-hour",
      paramLabel = "MONEY",
      description = "The charge at an electrified place.")
  @Nullable Double epsPerHour;

  @Option(
      names = "--eps-price",
      paramLabel = "MONEY",
      description = "The price of the equipment for plugging in.")
  @Nullable Double epsPrice;

  @Option(
      names = "--apu-price",
      paramLabel = "MONEY",
      description = "The price of an auxiliary power unit.")
  @Nullable Double apuPrice;

  @Option(
      names = "--life-years",
      paramLabel = "YEARS",
      description = "How long the equipment lasts.")
  @Nullable Double lifeYears;

  public boolean given() {
    return spec.options().stream().anyMatch(option -> option.getValue() != null);
  }

  /** The instance's prices, or else Koç et al.'s, with those of the options. */
  public Idling.Builder over(Instance instance) {
    Idling own = instance.idling();
    Idling.Builder prices = own == null ? Idling.builder() : own.toBuilder();
    if (lifeYears != null && lifeYears <= 0) {
      throw new InputException("--life-years: " + lifeYears + " is not above 0.");
    }
    set("--driver-per-hour", driverPerHour, prices::driverPerHour);
    set("--fuel-per-litre", fuelPerLitre, prices::fuelPerLitre);
    set("--co2-per-litre", co2PerLitre, prices::co2PerLitre);
    set("--co2-cost-per-kg", co2CostPerKg, prices::co2CostPerKg);
    set("--engine-litres-per-hour", engineLitresPerHour, prices::engineLitresPerHour);
    set("--apu-litres-per-hour", apuLitresPerHour, prices::apuLitresPerHour);
    set("--eps-per-hour", epsPerHour, prices::epsPerHour);
    set("--eps-price", epsPrice, prices::epsPrice);
    set("--apu-price", apuPrice, prices::apuPrice);
    set("--life-years", lifeYears, prices::lifeYears);
    return prices;
  }

  private static void set(String option, @Nullable Double value, DoubleConsumer field) {
    if (value == null) {
      return;
    }
    if (value < 0 || value.isInfinite()) {
      throw new InputException(option + ": " + value + " is not a finite number of at least 0.");
    }
    field.accept(value);
  }
}
