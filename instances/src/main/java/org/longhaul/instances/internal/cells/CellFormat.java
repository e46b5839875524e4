package org.longhaul.instances.internal.cells;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What a workbook's number format makes of a number.
 *
 * @param unit the text that it shows beside the number, or empty
 * @param zone the time zone that it shows after a time, with a space before it; or empty
 * @param scale what it divides the number by before it shows that unit
 */
record CellFormat(
    boolean hasDay, boolean hasTime, String unit, double scale, String zone, boolean padsHours) {
  /** Quoted or escaped text, a currency, padding, and colours or conditions. */
  private static final Pattern LITERAL =
      Pattern.compile(
          "\"([^\"]*)\"|\\\\(.)|\\[\\$([^]-]*)[^]]*]|([\\p{Sc}%])|[_*].|\\[(?![hmsHMS]+])[^]]*]");

  private static final Pattern THOUSANDS = Pattern.compile("[0#](,+)(?![0#?,])");

  /** Takes the number of a built-in format, and the code of any other. */
  static CellFormat of(int id, String code) {
    if ((id >= 14 && id <= 17) || (id >= 27 && id <= 31)) {
      return new CellFormat(true, false, "", 1, "", false);
    }
    if ((id >= 18 && id <= 22) || (id >= 45 && id <= 47)) {
      return new CellFormat(id == 22, true, "", 1, "", false);
    }
    // The built-in formats for money show the currency of whoever opens the file.
    String positive =
        id >= 5 && id <= 8 ? "" : code.split(";(?=([^\"]*\"[^\"]*\")*[^\"]*$)", -1)[0];
    StringBuilder unit = new StringBuilder();
    for (MatchResult literal : LITERAL.matcher(positive).results().toList()) {
      for (int group = 1; group <= literal.groupCount(); group++) {
        unit.append(Objects.toString(literal.group(group), ""));
      }
    }
    String plain =
        LITERAL
            .matcher(positive)
            .replaceAll("")
            .toLowerCase(Locale.ROOT)
            .replaceAll("general|standard", "");
    String last = positive.replaceAll("[\"\\\\()]", "").replaceFirst("(?i)^.*(mm|ss|am/pm) ?", "");
    boolean hasDay = plain.matches(".*([dy]|mmm).*");
    Matcher commas = THOUSANDS.matcher(plain);
    boolean named = !Words.key(unit.toString()).isEmpty();
    return new CellFormat(
        hasDay,
        plain.matches(".*([hs]|\\[m+]).*"),
        named ? Grid.tidy(unit.toString()) : "",
        named && commas.find() ? Math.pow(1000, commas.group(1).length()) : 1,
        StatedZone.of(last) == null ? "" : " " + last,
        plain.contains("hh"));
  }
}
