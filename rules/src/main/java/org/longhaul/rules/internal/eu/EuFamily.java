package org.longhaul.rules.internal.eu;

import org.longhaul.rules.RuleSet;
import org.longhaul.rules.internal.Family;
import org.longhaul.rules.internal.RuleSettings;
import org.longhaul.rules.internal.night.Night;

/** Makes EU rule sets from rule files. A figure is checked only where it is in use. */
public final class EuFamily implements Family {
  /** Two weeks. Sums of a few such times fit an int at every time scale. */
  private static final int LONGEST = 20_160;

  private static final int WEEK = 10_080;
  private static final int MOST_WEEKS = 52;

  @Override
  public String defaults() {
    return "eu-basic";
  }

  @Override
  public RuleSet create(RuleSettings settings) {
    Keys keys = new Keys(settings);
    EuLimits limits = keys.limits();
    EuOptions options = keys.options(limits);
    return new EuSet(limits, options, keys.weeks(limits, options), keys.work(options))
        .named(settings.name());
  }

  /** Reads each figure within the range that the figures before it leave. */
  private record Keys(RuleSettings settings) {
    EuLimits limits() {
      int rest = time("dailyRest");
      int span = time("dailySpan");
      int driving = atMost("dailyDriving", span, "dailySpan");
      boolean breaks = settings.minutes("breakLength") > 0;
      boolean spans = !settings.option("workBreaks");
      int stintSpan = !breaks ? span : spans ? time("breakSpan") : LONGEST;
      return new EuLimits(
          rest,
          driving,
          span,
          breaks ? atMost("breakLength", rest, "dailyRest") : 0,
          breaks ? atMost("breakDriving", stintSpan, "breakSpan") : driving,
          stintSpan,
          positive("weeklyDriving"),
          positive("weeklyWork"));
    }

    EuOptions options(EuLimits limits) {
      boolean splitBreak = settings.option("splitBreak");
      boolean splitRest = settings.option("splitRest");
      int reduced = settings.count("reducedRests");
      int extended = settings.count("extendedDays");
      boolean shortRests = splitRest || reduced > 0;
      int second = splitBreak ? breakSecondPart(limits) : limits.breakLength();
      int shortRest = shortRests ? shortRest(limits) : limits.rest();
      int part = splitRest ? restFirstPart(limits, shortRest) : 0;
      int span =
          shortRests && settings.option("longDays") ? longDaySpan(limits, part) : limits.daySpan();
      return new EuOptions(
          splitBreak ? breakFirstPart(limits, second) : 0,
          second,
          part,
          shortRest,
          reduced,
          span,
          extended > 0 ? extendedDriving(limits, span) : limits.dayDriving(),
          extended);
    }

    WeekLimits weeks(EuLimits limits, EuOptions options) {
      int twoWeeks = 0;
      if (settings.option("calendarWeeks")) {
        atMost("weeklyDriving", WEEK, "a week, with calendarWeeks");
        atMost("weeklyWork", WEEK, "a week, with calendarWeeks");
        atLeast("twoWeekDriving", limits.weekDriving(), "weeklyDriving");
        twoWeeks = time("twoWeekDriving");
      }
      if (!settings.option("weeklyRests")) {
        return new WeekLimits(0, 0, 0, 0, twoWeeks);
      }
      atLeast("reducedWeeklyRest", limits.rest(), "dailyRest");
      atLeast("weeklySpan", options.longDaySpan(), "the span of the longest day");
      int rest = time("weeklyRest");
      return new WeekLimits(
          rest,
          atMost("reducedWeeklyRest", rest, "weeklyRest"),
          time("weeklySpan"),
          atMost("compensationWeeks", MOST_WEEKS, "a year"),
          twoWeeks);
    }

    WorkLimits work(EuOptions options) {
      boolean breaks = settings.option("workBreaks");
      boolean nights = settings.option("nightLimit");
      if (breaks) {
        atLeast("longWork", time("workWithoutBreak"), "workWithoutBreak");
        atLeast("workBreak", time("workBreakPart"), "workBreakPart");
        atLeast("longWorkBreak", time("workBreak"), "workBreak");
        atMost("longWorkBreak", options.shortRest() - 1, "the shortest daily rest less one");
      }
      return new WorkLimits(
          breaks ? time("workWithoutBreak") : 0,
          breaks ? time("workBreakPart") : 0,
          breaks ? time("workBreak") : 0,
          breaks ? time("longWork") : 0,
          breaks ? time("longWorkBreak") : 0,
          nights ? time("nightWork") : 0,
          nights ? Night.of(settings).from() : 0,
          nights ? Night.of(settings).until() : 0);
    }

    private int breakSecondPart(EuLimits limits) {
      if (!limits.hasBreaks()) {
        throw settings.contradiction("splitBreak", "breakLength is 0, so no break can be split");
      }
      // A wait as long as a rest would void the first part, so no second may follow it in the day.
      if (!settings.option("workBreaks")) {
        atMost("breakSpan", limits.rest() - 1, "dailyRest less one, with splitBreak");
      } else {
        atMost(
            settings.option("longDays") ? "longDaySpan" : "dailySpan",
            limits.rest() + limits.stintDriving(),
            "dailyRest plus breakDriving, with splitBreak and workBreaks");
      }
      return atMost("breakSecondPart", limits.breakLength(), "breakLength");
    }

    private int breakFirstPart(EuLimits limits, int second) {
      atLeast("breakFirstPart", limits.breakLength() - second, "breakLength less breakSecondPart");
      return atMost("breakFirstPart", second, "breakSecondPart");
    }

    private int shortRest(EuLimits limits) {
      atLeast("shortRest", limits.breakLength(), "breakLength");
      return atMost("shortRest", limits.rest(), "dailyRest");
    }

    private int restFirstPart(EuLimits limits, int shortRest) {
      atLeast("restFirstPart", limits.breakLength(), "breakLength");
      atLeast("restFirstPart", limits.rest() - shortRest, "dailyRest less shortRest");
      atMost("restFirstPart", limits.daySpan(), "dailySpan");
      return atMost("restFirstPart", shortRest, "shortRest");
    }

    private int longDaySpan(EuLimits limits, int part) {
      atLeast("longDaySpan", limits.daySpan(), "dailySpan");
      return part > 0
          ? atMost("longDaySpan", limits.daySpan() + part, "dailySpan plus restFirstPart")
          : atMost("longDaySpan", limits.daySpan() + limits.rest(), "dailySpan plus dailyRest");
    }

    private int extendedDriving(EuLimits limits, int span) {
      atLeast("extendedDriving", limits.dayDriving(), "dailyDriving");
      atMost("extendedDriving", 2 * limits.dayDriving(), "twice dailyDriving");
      return atMost("extendedDriving", span, "the span of the longest day");
    }

    private int positive(String key) {
      int value = settings.minutes(key);
      if (value < 1) {
        throw settings.contradiction(key, "must be at least 1");
      }
      return value;
    }

    private int time(String key) {
      int value = positive(key);
      if (value > LONGEST) {
        throw settings.contradiction(key, value + " is more than two weeks (" + LONGEST + ")");
      }
      return value;
    }

    private int atMost(String key, int most, String what) {
      int value = time(key);
      if (value > most) {
        throw settings.contradiction(key, value + " is more than " + what + " (" + most + ")");
      }
      return value;
    }

    private void atLeast(String key, int least, String what) {
      int value = time(key);
      if (value < least) {
        throw settings.contradiction(key, value + " is less than " + what + " (" + least + ")");
      }
    }
  }
}
