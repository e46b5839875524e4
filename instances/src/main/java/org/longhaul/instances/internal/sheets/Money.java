package org.longhaul.instances.internal.sheets;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Grid;
import org.longhaul.instances.internal.cells.Price;
import org.longhaul.instances.internal.cells.Unclear;
import org.longhaul.instances.internal.cells.Unit;
import org.longhaul.instances.internal.sheets.columns.Column;
import org.longhaul.instances.internal.sheets.columns.Measure;
import org.longhaul.instances.internal.sheets.columns.Records;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/** Reads the prices of one book, in one currency. */
final class Money {
  static final String RATES = "exchange rates";

  private static final Pattern RATE = Pattern.compile("(\\S+?) *[ =:] *(\\d+(?:[.,]\\d+)?)");

  private final Book book;
  private final Map<String, Double> rates;
  private final Map<String, Optional<Price>> prices = new HashMap<>();
  private String currency = "";

  Money(Book book) {
    this.book = book;
    rates = Objects.requireNonNullElse(book.settings().get(RATES, Money::rates), Map.of());
  }

  /** An amount, or one for each km or hour if the column holds that. */
  double read(Records sheet, Grid.Row row, @Nullable Column column, double absent) {
    return sheet.read(row, column, own -> amount(sheet, row, own), absent);
  }

  private double amount(Records sheet, Grid.Row row, Column column) {
    Measure measure = column.sense.measure();
    // No truck costs a thousand for a km, so 1.125 is a fraction.
    Decimals.Quantity amount =
        sheet.decimals().quantity(row, column.index, measure == Measure.MONEY_PER_LENGTH);
    Price price = Price.UNSTATED;
    for (String unit : List.of(column.sense.unit(), sheet.text(row, "currency"), amount.unit())) {
      Price stated =
          prices.computeIfAbsent(unit, text -> Optional.ofNullable(Price.of(text))).orElse(null);
      if (stated == null || !measure.fits(stated)) {
        throw new InputException(
            "%s is not a unit for %s.".formatted(Names.quote(unit), Names.quote(column.meaning())));
      }
      if (!Price.agree(stated.currency(), price.currency())) {
        throw new InputException(
            "it is in %s, and its column or row says %s.\nCorrect one of them."
                .formatted(stated.currency(), price.currency()));
      }
      // A sign in the cell outweighs cents in the header.
      price =
          stated.over(
              unit.equals(amount.unit()) && !stated.currency().isEmpty()
                  ? new Price(price.currency(), 1, price.per())
                  : price);
    }
    Unit per = price.per();
    book.usesMiles |= per != null && per.name().equals("mi");
    double divisor = per == null ? 1 : per.kind().equals("time") ? per.size() / 60 : per.size();
    double factor = price.coin() * rate(price.currency());
    return (factor == 1 ? amount.value() : Unit.tidy(amount.value() * factor)) / divisor;
  }

  private double rate(String stated) {
    if (rates.isEmpty() && Price.agree(stated, currency)) {
      currency = stated.length() > currency.length() ? stated : currency;
      return 1;
    }
    List<Double> known =
        rates.keySet().stream().filter(code -> Price.agree(code, stated)).map(rates::get).toList();
    if (!stated.isEmpty() && known.size() != 1) {
      String first = rates.isEmpty() ? currency : rates.keySet().iterator().next();
      throw new Unclear(
          RATES,
          "it is in %s, and other prices are in %s.\nGive the setting \"%s\" what each is worth, such as: %s 1; %s 0.25"
              .formatted(stated, first, RATES, first, stated));
    }
    return stated.isEmpty() ? 1 : known.get(0);
  }

  private static Map<String, Double> rates(String cell) {
    Map<String, Double> rates = new LinkedHashMap<>();
    for (String part : cell.split(";|, ", -1)) {
      Matcher rate = RATE.matcher(part.strip());
      Price price = rate.matches() ? Price.of(rate.group(1)) : null;
      double worth = price == null ? 0 : Double.parseDouble(rate.group(2).replace(',', '.'));
      if (price == null || price.currency().isEmpty() || worth == 0) {
        throw new InputException(
            Names.quote(part) + " is not a currency and its worth.\nWrite it like EUR 1; PLN 0.23");
      }
      rates.put(price.currency(), worth);
    }
    return rates;
  }
}
