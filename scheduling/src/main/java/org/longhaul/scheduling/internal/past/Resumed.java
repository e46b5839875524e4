package org.longhaul.scheduling.internal.past;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.longhaul.model.Driver;
import org.longhaul.model.InputException;
import org.longhaul.model.internal.Names;
import org.longhaul.rules.Clocks;
import org.longhaul.rules.Period;
import org.longhaul.rules.Period.Duty;
import org.longhaul.rules.RuleSet;
import org.longhaul.rules.Violation;
import org.longhaul.rules.internal.Figures;
import org.longhaul.rules.internal.InternalClocks;
import org.longhaul.rules.internal.Logs;
import org.longhaul.rules.internal.Wrapper;

/**
 * Any rule set, for a driver who has a past. Its clocks begin where the log ends, and its auditor
 * reads the log and then the route.
 *
 * <p>Where the log breaks the rules or has times that are not whole minutes, the clocks may err to
 * the safe side. The set is then not complete, and its relaxations err to the other.
 */
public final class Resumed implements Wrapper {
  private static final double TOLERANCE = 1e-6;

  private final RuleSet law;
  private final double asOf;

  /** The log without its time off. */
  private final List<Period> work;

  private final Berths berths;
  private final String vehicle;
  private final boolean lenient;
  private final Map<Integer, Clocks> clocks = new ConcurrentHashMap<>();
  private volatile @Nullable Boolean exact;

  private Resumed(
      RuleSet law, double asOf, List<Period> work, Berths berths, String vehicle, boolean lenient) {
    this.berths = berths;
    this.vehicle = vehicle;
    this.law = law;
    this.asOf = asOf;
    this.work = work;
    this.lenient = lenient;
  }

  /**
   * The law for a driver who is off from the last work until the route starts.
   *
   * @param law already in the situation of the driver's figures
   * @param asOf the minute of the figures, not after the log's start
   * @param vehicle the id that a refusal names
   */
  public static RuleSet of(RuleSet law, Driver driver, double asOf, String vehicle) {
    List<Period> log = Logs.of(driver);
    List<Period> work = log.stream().filter(Logs::isWork).toList();
    if (work.isEmpty() && !driver.hasFigures()) {
      return law;
    }
    // Without figures the driver is rested at the first work.
    double origin = driver.hasFigures() ? asOf : work.get(0).start();
    List<Period> outside = log.stream().filter(p -> p.outOfBerth() && p.minutes() > 0).toList();
    UnaryOperator<RuleSet> resume =
        inner -> {
          boolean matters = !outside.isEmpty() && InternalClocks.of(inner.clocks(1)).hasBerth();
          Berths berths = matters ? new Berths(outside, !driver.hasFigures()) : Berths.ANYWHERE;
          return new Resumed(inner, origin, work, berths, vehicle, false);
        };
    return Wrapper.under(law, resume);
  }

  @Override
  public RuleSet law() {
    return law;
  }

  /**
   * The clocks after the log.
   *
   * @throws InputException if they cannot follow it, and there is no safe way on
   */
  @Override
  public Clocks clocks(int ticksPerMinute) {
    return clocks.computeIfAbsent(
        ticksPerMinute,
        scale -> lenient ? leniently(law.clocks(scale), scale) : safely(law.clocks(scale), scale));
  }

  private Clocks safely(Clocks inner, int scale) {
    LoggedWork past = LoggedWork.safe(asOf, work, berths, scale);
    Replay replay = new Replay(inner, past.padded());
    List<PastState> readings = replay.readings();
    if (readings.isEmpty() && past.early() > 0) {
      // A driver who cannot drive a tick more pauses first, which gains nothing from the rounding
      // either.
      readings =
          new Replay(inner, past)
              .readings().stream().map(r -> new PastState(r.state(), PastState.ANY)).toList();
    }

    if (readings.isEmpty() && !berths.outside().isEmpty()) {
      // The log may have needed the berth where it does not show it.
      readings =
          new Replay(inner, LoggedWork.safe(asOf, work, Berths.ANYWHERE, scale).padded())
              .owingRest();
    }
    if (readings.isEmpty()) {
      readings = replay.mended();
    }
    if (readings.isEmpty()) {
      List<Violation> broken = law.audit(joined(List.of()));
      if (broken.isEmpty() && !isWhole()) {
        return new RefusingClocks(inner, replay, refusal(broken));
      }
      throw new InputException(refusal(broken));
    }
    return resume(inner, replay, readings, past, scale);
  }

  /** Forgets the oldest work until the clocks can follow the rest. */
  private InternalClocks leniently(Clocks inner, int scale) {
    for (int first = 0; ; first++) {
      LoggedWork past = LoggedWork.lenient(asOf, work.subList(first, work.size()), scale);
      Replay replay = new Replay(inner, past);
      List<PastState> readings = replay.readings();
      if (!readings.isEmpty()) {
        return resume(inner, replay, readings, past, scale);
      }
    }
  }

  private InternalClocks resume(
      Clocks inner, Replay replay, List<PastState> readings, LoggedWork past, int scale) {
    InternalClocks own = InternalClocks.of(inner);
    InternalClocks relaxed = own.approach() > 0 ? leniently(own.relaxed(), scale) : null;
    return new ResumedClocks(inner, replay, readings, past.offFrom(), relaxed);
  }

  private String refusal(List<Violation> broken) {
    String cause = "has a timing that the scheduler of " + name() + " cannot follow";
    if (!broken.isEmpty()) {
      Violation last = broken.get(broken.size() - 1);
      Double time = last.time();
      cause = "breaks " + last.rule() + " under " + name();
      cause += (time == null ? "" : " at minute " + Figures.text(time)) + ": " + last.message();
    }
    return "vehicle "
        + Names.quote(vehicle)
        + ": the driver's log "
        + cause
        + ".\nGive the driver's figures as of the end of that work in its place.";
  }

  @Override
  public boolean complete() {
    return law.complete() && (lenient || isExact());
  }

  /** The log without its time off; null if it breaks the rules. */
  public @Nullable List<Period> legalWork() {
    return law.audit(joined(List.of())).isEmpty() ? work : null;
  }

  private boolean isWhole() {
    return LoggedWork.isWhole(asOf)
        && work.stream()
            .allMatch(p -> LoggedWork.isWhole(p.start()) && LoggedWork.isWhole(p.end()));
  }

  /** Whether the clocks follow the log as it is, at every scale. */
  private boolean isExact() {
    Boolean known = exact;
    if (known == null) {
      known =
          isWhole()
              && berths.outside().isEmpty()
              && !new Replay(law.clocks(1), LoggedWork.safe(asOf, work, berths, 1))
                  .readings()
                  .isEmpty();
      exact = known;
    }
    return known;
  }

  @Override
  public RuleSet relaxation() {
    RuleSet relaxed = law.relaxation();
    return relaxed.equals(law)
        ? this
        : new Resumed(relaxed, asOf, work, Berths.ANYWHERE, vehicle, true);
  }

  @Override
  public RuleSet completeRelaxation() {
    return complete()
        ? this
        : new Resumed(law.completeRelaxation(), asOf, work, Berths.ANYWHERE, vehicle, true);
  }

  /** Reports what the route breaks, and what it makes worse, but not the log's own faults. */
  @Override
  public List<Violation> audit(List<Period> timeline) {
    List<Period> route = timeline.stream().dropWhile(period -> !Logs.isWork(period)).toList();
    if (route.isEmpty()) {
      return List.of();
    }
    double start = route.get(0).start();
    double free = work.isEmpty() ? asOf : work.get(work.size() - 1).end();
    if (start < free - TOLERANCE) {
      String message = "starts before the driver's last work ends at " + Figures.text(free);
      return List.of(
          Violation.of("availability", message).withTime(start).withExcess(free - start));
    }
    List<Violation> all = law.audit(joined(timeline));
    if (all.isEmpty()) {
      return all;
    }
    List<Violation> old = law.audit(joined(List.of()));
    if (lenient && !old.isEmpty() && !work.isEmpty()) {
      return new Resumed(law, asOf, work.subList(1, work.size()), berths, vehicle, true)
          .audit(route);
    }
    // How a faulty log's pairs are best counted, and so its faults, depends on the time off after
    // it.
    boolean recounted = !old.isEmpty() && !berths.outside().isEmpty();
    return all.stream()
        .filter(one -> !(recounted && isOverBy(one, free)))
        .filter(one -> old.stream().noneMatch(was -> same(one, was)))
        .toList();
  }

  private static boolean isOverBy(Violation violation, double minute) {
    Double time = violation.time();
    Double excess = violation.excess();
    return time != null && excess != null && time + excess <= minute + TOLERANCE;
  }

  private static boolean same(Violation one, Violation other) {
    return one.rule().equals(other.rule())
        && near(one.time(), other.time())
        && near(one.excess(), other.excess());
  }

  private static boolean near(@Nullable Double one, @Nullable Double other) {
    return (one == null || other == null)
        ? Objects.equals(one, other)
        : Math.abs(one - other) <= TOLERANCE;
  }

  /** The log and then a route, with time off in the gaps. Time outside the berth stays marked. */
  private List<Period> joined(List<Period> timeline) {
    List<Period> known = new ArrayList<>(work);
    berths.outside().stream().filter(period -> period.start() >= asOf).forEach(known::add);
    timeline.stream()
        .takeWhile(period -> !Logs.isWork(period))
        .filter(p -> p.outOfBerth() && p.minutes() > 0)
        .forEach(known::add);
    known.sort(Comparator.comparingDouble(Period::start).thenComparingDouble(Period::end));
    List<Period> all = new ArrayList<>();
    if (berths.restedOutside() || Logs.restedOutside(timeline)) {
      all.add(new Period(Duty.OFF, asOf, asOf, true));
    }
    known.forEach(period -> append(all, period));
    List<Period> route = timeline.stream().dropWhile(period -> !Logs.isWork(period)).toList();
    route.stream().limit(1).forEach(period -> append(all, period));
    route.stream().skip(1).forEach(all::add);
    return all;
  }

  private static void append(List<Period> log, Period next) {
    double offUntil = next.start();
    double offFrom = log.isEmpty() ? offUntil : log.get(log.size() - 1).end();
    if (offUntil > offFrom) {
      log.add(new Period(Duty.OFF, offFrom, offUntil));
    }
    log.add(next);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Resumed that && fields().equals(that.fields());
  }

  @Override
  public int hashCode() {
    return fields().hashCode();
  }

  private List<Object> fields() {
    return Arrays.asList(law, asOf, work, berths, lenient);
  }
}
