package org.longhaul.instances.internal.generator;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;

/**
 * What defines a generated instance beside its seed and its places. It prints as in Lindseth et
 * al.: {@code 1D100R20V12-24T1-10W}.
 */
public record PdtdspName(int dataSet, int requests, int vehicles, Range windowHours, Range tonnes) {
  static final int HORIZON_HOURS = 144;
  static final int CAPACITY_TONNES = 30;

  private static final int LARGEST = 100_000;
  private static final int DATA_SETS = 4;
  private static final List<Integer> SIZES = List.of(10, 15, 20, 25, 50, 75, 100, 150, 200);
  private static final List<Range> WINDOWS =
      List.of(new Range(12, 24), new Range(24, 48), new Range(48, 144));
  private static final List<Range> WEIGHTS = List.of(new Range(1, 10), new Range(10, 20));
  private static final Pattern FORM =
      Pattern.compile("#D#R#V#-#T#-#W".replace("#", "(\\d{1,9})"), Pattern.CASE_INSENSITIVE);

  /** The ends of a uniform draw. */
  public record Range(int low, int high) {
    double draw(Random random) {
      return low + (high - low) * random.nextDouble();
    }

    @Override
    public String toString() {
      return low + "-" + high;
    }
  }

  /** Refuses values that no instance can have. */
  public PdtdspName {
    require(
        requests <= LARGEST && vehicles <= LARGEST,
        requests + "R" + vehicles + "V",
        "Give at most " + LARGEST + " of each.");
    require(
        windowHours.low() <= windowHours.high()
            && windowHours.low() < HORIZON_HOURS
            && windowHours.high() <= HORIZON_HOURS,
        windowHours + "T",
        "Give the narrowest window first, and stay below the horizon of 144 hours.");
    require(
        tonnes.low() > 0 && tonnes.low() <= tonnes.high() && tonnes.high() <= CAPACITY_TONNES,
        tonnes + "W",
        "Give the least weight first, and stay between 1 and 30 tonnes.");
  }

  /** Reads a name of any size, such as {@code 1D2000R400V12-24T1-10W}. */
  public static PdtdspName parse(String name) {
    Matcher parts = FORM.matcher(name);
    if (!parts.matches()) {
      throw new InputException(
          Names.quote(name)
              + " is not an instance name.\nFollow 1D100R20V12-24T1-10W: data set 1, 100 requests, 20 vehicles, windows of 12 to 24 hours, loads of 1 to 10 tonnes.");
    }
    int[] numbers = new int[parts.groupCount()];
    Arrays.setAll(numbers, group -> Integer.parseInt(parts.group(group + 1)));
    return new PdtdspName(
        numbers[0],
        numbers[1],
        numbers[2],
        new Range(numbers[3], numbers[4]),
        new Range(numbers[5], numbers[6]));
  }

  /** Lindseth et al.'s 648 instances. */
  public static List<PdtdspName> benchmark() {
    List<PdtdspName> names = new ArrayList<>();
    for (int dataSet = 1; dataSet <= DATA_SETS; dataSet++) {
      for (int requests : SIZES) {
        for (int vehicles : List.of(requests / 6, requests / 5, (requests + 3) / 4)) {
          addVariants(dataSet, requests, vehicles, names);
        }
      }
    }
    return names;
  }

  @Override
  public String toString() {
    return dataSet + "D" + requests + "R" + vehicles + "V" + windowHours + "T" + tonnes + "W";
  }

  private static void addVariants(int dataSet, int requests, int vehicles, List<PdtdspName> names) {
    for (Range windows : WINDOWS) {
      for (Range weights : WEIGHTS) {
        names.add(new PdtdspName(dataSet, requests, vehicles, windows, weights));
      }
    }
  }

  private static void require(boolean holds, String part, String fix) {
    if (!holds) {
      throw new InputException(
          Names.quote(part) + " in the instance name is out of range.\n" + fix);
    }
  }
}
