package org.longhaul.cli.internal.terminal;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.longhaul.model.Power;
import org.longhaul.model.internal.Names;
import org.longhaul.solver.Method;
import org.longhaul.solver.Profile;
import org.longhaul.solver.Scheduler;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads option values, and refuses bad ones in a user's words rather than Java's. */
public final class Converters {
  private Converters() {}

  public static void register(CommandLine line) {
    line.registerConverter(double.class, number(Converters::decimal, "a number"));
    line.registerConverter(Double.class, number(Converters::decimal, "a number"));
    line.registerConverter(Long.class, number(Long::valueOf, "a whole number"));
    line.registerConverter(long.class, number(Long::valueOf, "a whole number"));
    line.registerConverter(int.class, number(Integer::valueOf, "a whole number"));
    line.registerConverter(Profile.class, choice(Profile.values()));
    line.registerConverter(Method.class, choice(Method.values()));
    line.registerConverter(Power.class, choice(Power.values()));
    line.registerConverter(Scheduler.class, choice(Scheduler.values()));
  }

  /** Stricter than {@link Double#valueOf}, which reads "2d" as 2 and accepts "NaN". */
  private static Double decimal(String text) {
    return text.equals("inf") ? Double.POSITIVE_INFINITY : new BigDecimal(text).doubleValue();
  }

  private static <T> ITypeConverter<T> number(Function<String, T> parser, String kind) {
    return text -> {
      try {
        return parser.apply(text);
      } catch (NumberFormatException e) {
        throw new TypeConversionException(Names.quote(text) + " is not " + kind);
      }
    };
  }

  private static <T extends Enum<T>> ITypeConverter<T> choice(T[] values) {
    return text -> {
      for (T value : values) {
        if (value.name().equalsIgnoreCase(text)) {
          return value;
        }
      }
      List<String> names = Arrays.stream(values).map(Text::word).toList();
      throw new TypeConversionException(
          Names.quote(text) + " is not known. Use one of: " + String.join(", ", names));
    };
  }
}
