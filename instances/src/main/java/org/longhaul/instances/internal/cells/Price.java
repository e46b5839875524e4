package org.longhaul.instances.internal.cells;

import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The unit of a price, as far as a text states it: {@code €}, {@code per mile}, {@code ct/km}.
 *
 * @param currency a code or a sign, or empty
 * @param coin what one stands for in that currency: 0.01 for cents
 * @param per the km or minutes that it pays for, or null
 */
public record Price(String currency, double coin, @Nullable Unit per) {
  public static final Price UNSTATED = new Price("", 1, null);

  private static final Pattern MULTIPLE = Pattern.compile("(10+) ?(.*)");

  /** Reads parts with commas between them. Null if one is unknown, or two disagree. */
  public static @Nullable Price of(String text) {
    Price all = UNSTATED;
    for (String part : text.split(",", -1)) {
      Price price = part(part);
      if (price == null
          || !agree(price.currency, all.currency)
          || (price.per != null && all.per != null && !price.per.equals(all.per))) {
        return null;
      }
      all = price.over(all);
    }
    return all;
  }

  /** Whether the two may be the same currency, as $ and USD may. */
  public static boolean agree(String one, String other) {
    return one.isEmpty()
        || other.isEmpty()
        || one.equals(other)
        || Words.key(one).equals(Words.key(String.valueOf(Words.meaning("sign", other))))
        || Words.key(other).equals(Words.key(String.valueOf(Words.meaning("sign", one))));
  }

  /** What this states, and for the rest what the other does. A sign gives way to its code. */
  public Price over(Price other) {
    boolean vaguer = currency.length() < other.currency.length() && agree(currency, other.currency);
    return new Price(
        vaguer ? other.currency : currency,
        coin == 1 ? other.coin : coin,
        per == null ? other.per : per);
  }

  private static @Nullable Price part(String text) {
    MatchResult slash =
        Words.tokens(text).stream()
            .filter(token -> token.group().equals("/") || Words.is("per", token.group()))
            .findFirst()
            .orElse(null);
    String money = slash == null ? text : text.substring(0, slash.start());
    Unit coin = Unit.of(money, List.of("money"));
    Unit per = slash == null ? null : denominator(text.substring(slash.end()).strip());
    if ((coin == null && !Words.key(money).isEmpty()) || (slash != null && per == null)) {
      return null;
    }
    return coin == null
        ? new Price("", 1, per)
        : new Price(coin.name().replaceFirst("^(cents|thousands?) ?", ""), coin.size(), per);
  }

  private static @Nullable Unit denominator(String text) {
    Matcher multiple = MULTIPLE.matcher(text);
    boolean many = multiple.matches();
    String name = many ? multiple.group(2) : text;
    // A price per m may be per metre, mile, minute or month.
    Unit unit = name.equalsIgnoreCase("m") ? null : Unit.of(name, List.of("length", "time"));
    return unit == null || !many
        ? unit
        : new Unit(
            unit.name(),
            unit.kind(),
            unit.times(Double.parseDouble(multiple.group(1))),
            unit.american());
  }
}
