package org.longhaul.instances.internal;

import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.longhaul.instances.internal.cells.Decimals;
import org.longhaul.instances.internal.cells.Words;
import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/** The statuses of a driver's log, as people, tachographs and logging devices name them. */
public final class DutyStatus {
  /** Waiting whose length is known beforehand. It is neither work nor rest. */
  public static final String AVAILABILITY = "availability";

  private DutyStatus() {}

  /** One of drive, on, off, rest and availability. */
  public static String of(String word, Function<String, InputException> fault) {
    // Devices add a code, as in "3 - Driving" and "Sleeper Berth (SB)".
    String status =
        Stream.of(word, word.replaceAll("^\\d+ ?[-.:=] ?| ?\\(.{1,3}\\)$", ""))
            .map(words -> Words.meaning("duty", words))
            .filter(Objects::nonNull)
            .findFirst()
            .orElse(null);
    if (status == null || status.equals("event")) {
      throw fault.apply(
          Names.quote(word)
              + (Decimals.isNumber(word)
                  ? " is a code, and tachographs and US devices number the statuses differently."
                  : " is not a status.")
              + "\nUse one of: drive, on, off, sleeper, rest, availability.");
    }
    return status;
  }

  /** In a driver's past, availability counts as work, which is the safe side for a plan. */
  public static Driver.Spell spell(String status, double start, double end) {
    Driver.Status duty =
        switch (status) {
          case "drive" -> Driver.Status.DRIVE;
          case "off", "rest" -> Driver.Status.OFF;
          default -> Driver.Status.WORK;
        };
    return new Driver.Spell(duty, start, end, status.equals("rest"));
  }
}
