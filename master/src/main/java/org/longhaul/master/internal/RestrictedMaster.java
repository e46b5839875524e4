package org.longhaul.master.internal;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.longhaul.lp.Program;
import org.longhaul.lp.Solution;
import org.longhaul.model.internal.Deadline;
import org.longhaul.model.internal.Problem;
import org.longhaul.model.internal.Tour;
import org.longhaul.pricing.internal.Cut;
import org.longhaul.pricing.internal.Restrictions;
import org.longhaul.search.internal.Context;

/**
 * The restricted master problem, (1)–(4) of Lindseth et al. Its rows are the requests, the groups,
 * the whole fleet and the cuts. Its columns are one artificial variable for each request and one
 * for the fleet, and then the routes. An artificial variable covers a required request, or counts
 * as a vehicle, at a penalty, so that the program always has a solution.
 */
public final class RestrictedMaster implements AutoCloseable {
  /** What the artificial variables may do. */
  enum Mode {
    /** They cost a penalty. */
    PENALTY,
    /** Their use is all that counts. */
    FEASIBILITY,
    /** They are barred. */
    STRICT
  }

  private static final double INFINITE = Double.POSITIVE_INFINITY;

  /** In the program's units: many times a typical revenue. */
  private static final double PENALTY = 2000;

  /** On top of that, an artificial variable costs as much as so many of the dearest vehicles. */
  private static final double PENALTY_VEHICLES = 10;

  private static final int COLUMNS_PER_ROW = 3;

  private final Problem problem;
  private final double unit;
  private final Program program;
  private final int requests;
  private final int artificials;
  private final int fleetRow;
  private final double penalty;
  private final int firstCut;
  private final boolean[] required;
  private final Set<Tour> present = new HashSet<>();
  private final Set<Tour> barred = new HashSet<>();
  private final IntArrayList hit = new IntArrayList();
  private List<Tour> tours = new ArrayList<>();
  private Cuts cuts;
  private Mode mode = Mode.PENALTY;
  private Solution last = Solution.none(Solution.Outcome.FAILED);

  /** The columns of a box, if there ever was one, lie between the artificial variables and this. */
  private int firstTour;

  private @Nullable DualBox box;
  private int fewestVehicles;
  private int mostVehicles = Integer.MAX_VALUE;

  public RestrictedMaster(Context context) {
    problem = context.problem();
    unit = context.tolerances().unit();
    requests = problem.requests();
    artificials = requests + 1;
    firstTour = artificials;
    fleetRow = requests + problem.groups().length;
    firstCut = fleetRow + 1;
    double dearest =
        Arrays.stream(problem.groups()).mapToDouble(Problem.Group::fixedCost).max().orElse(0);
    penalty = PENALTY + PENALTY_VEHICLES * dearest / unit;
    required = new boolean[requests];
    cuts = new Cuts(problem, List.of());

    List<Program.Row> rows = new ArrayList<>();
    List<Program.Column> columns = new ArrayList<>();
    for (int row = 0; row < firstCut; row++) {
      double most =
          row < requests ? 1 : row < fleetRow ? problem.groups()[row - requests].size() : INFINITE;
      rows.add(new Program.Row(-INFINITE, most, new int[0], new double[0]));
      if (row < requests || row == fleetRow) {
        columns.add(new Program.Column(-penalty, 0, 0, new int[] {row}, new double[] {1}));
      }
    }
    program = context.programs().get();
    try {
      program.addRows(rows);
      program.addColumns(columns);
    } catch (RuntimeException | Error e) {
      program.close();
      throw e;
    }
  }

  /** Moves to a node of the tree. */
  public void restrict(Restrictions restrictions) {
    for (int request = 0; request < requests; request++) {
      setRequired(request, restrictions.requires(request));
    }
    limitFleet(restrictions);
    switchTo(Mode.PENALTY);
    allowOnly(restrictions::allows);
  }

  private void limitFleet(Restrictions restrictions) {
    if (fewestVehicles != restrictions.fewestVehicles()
        || mostVehicles != restrictions.mostVehicles()) {
      fewestVehicles = restrictions.fewestVehicles();
      mostVehicles = restrictions.mostVehicles();
      program.setRowBounds(
          fleetRow,
          fewestVehicles > 0 ? fewestVehicles : -INFINITE,
          mostVehicles < Integer.MAX_VALUE ? mostVehicles : INFINITE);
    }
  }

  /** Changes whether a request must be served, and returns whether it had to be before. */
  boolean require(int request, boolean must) {
    boolean before = required[request];
    setRequired(request, must);
    setBounds();
    return before;
  }

  private void setRequired(int request, boolean must) {
    if (required[request] != must) {
      required[request] = must;
      program.setRowBounds(request, must ? 1 : -INFINITE, 1);
    }
  }

  void switchTo(Mode next) {
    boolean changed = (mode == Mode.FEASIBILITY) != (next == Mode.FEASIBILITY);
    mode = next;
    if (changed) {
      setObjective();
    }
    setBounds();
  }

  /** Keeps the duals in a box until {@link #dropBox}. The master must have no routes yet. */
  void confine(DualBox limits) {
    box = limits;
    firstTour = artificials + 2 * requests;
    List<Program.Column> columns = new ArrayList<>();
    for (int c = 0; c < 2 * requests; c++) {
      columns.add(
          new Program.Column(
              limits.profit(c) / unit,
              0,
              INFINITE,
              new int[] {c / 2},
              new double[] {c % 2 == 0 ? 1 : -1}));
    }
    program.addColumns(columns);
  }

  /** Whether the box binds, so that the solution is none of the true master. */
  boolean leansOnBox() {
    return box != null
        && Arrays.stream(last.values(), artificials, firstTour).anyMatch(value -> value > 1e-7);
  }

  void moveBox(Duals duals) {
    if (box != null) {
      box.moveTo(duals);
      setObjective();
    }
  }

  void dropBox() {
    if (box != null) {
      box = null;
      setBounds();
    }
  }

  private void setObjective() {
    double[] objective = new double[firstTour + tours.size()];
    Arrays.fill(objective, 0, artificials, mode == Mode.FEASIBILITY ? -1 : -penalty);
    for (int column = artificials; box != null && column < firstTour; column++) {
      objective[column] = box.profit(column - artificials) / unit;
    }
    for (int t = 0; t < tours.size(); t++) {
      objective[firstTour + t] = objective(tours.get(t), mode);
    }
    program.setObjective(objective);
  }

  private void setBounds() {
    double[] upper = new double[firstTour + tours.size()];
    for (int column = 0; column < upper.length; column++) {
      boolean open =
          column < artificials
              ? mode != Mode.STRICT && (column < requests ? required[column] : fewestVehicles > 0)
              : column < firstTour ? box != null : !barred.contains(tours.get(column - firstTour));
      upper[column] = open ? INFINITE : 0;
    }
    program.setColumnBounds(new double[upper.length], upper);
  }

  /** Adds the routes that are not here yet or are barred, and returns how many those are. */
  public int add(Collection<Tour> candidates) {
    List<Program.Column> columns = new ArrayList<>();
    int freed = 0;
    for (Tour tour : candidates) {
      if (present.add(tour)) {
        tours.add(tour);
        Entries rows = Entries.of(rowsOf(tour));
        columns.add(
            new Program.Column(objective(tour, mode), 0, INFINITE, rows.at(), rows.values()));
      } else if (barred.remove(tour)) {
        freed++;
      }
    }
    program.addColumns(columns);
    if (freed > 0) {
      setBounds();
    }
    return columns.size() + freed;
  }

  /** Bars all other routes. To delete a basic column would cost the warm start. */
  void allowOnly(Predicate<Tour> allowed) {
    barred.clear();
    tours.stream().filter(allowed.negate()).forEach(barred::add);
    setBounds();
  }

  /** Gives the routes other profits. */
  void reprice(UnaryOperator<Tour> change) {
    tours.replaceAll(change);
    setObjective();
  }

  /** Bars these routes as well. */
  void bar(Predicate<Tour> unwanted) {
    tours.stream().filter(unwanted).forEach(barred::add);
    setBounds();
  }

  /**
   * Where the program has grown slow, deletes the routes that are barred or lose most. Those whose
   * reduced profit is 0 at these optimal duals may be basic, and stay.
   */
  void purge(Duals duals) {
    int wanted = 200 + COLUMNS_PER_ROW * (firstCut + cuts.size());
    if (tours.size() <= 3 * wanted / 2 && barred.size() <= wanted / 4) {
      return;
    }
    double[] reducedProfits =
        tours.stream().mapToDouble(tour -> reducedProfit(tour, duals)).toArray();
    double[] sorted = reducedProfits.clone();
    Arrays.sort(sorted);
    double least = sorted[Math.max(0, sorted.length - wanted)];
    boolean[] marked = new boolean[firstTour + tours.size()];
    List<Tour> kept = new ArrayList<>();
    for (int t = 0; t < reducedProfits.length; t++) {
      Tour tour = tours.get(t);
      marked[firstTour + t] =
          Math.abs(reducedProfits[t]) > 1e-4 * unit
              && (reducedProfits[t] < Math.min(0, least) || barred.contains(tour));
      if (marked[firstTour + t]) {
        present.remove(tour);
        barred.remove(tour);
      } else {
        kept.add(tour);
      }
    }
    program.deleteColumns(marked);
    tours = kept;
  }

  /** Adds cuts, and drops those that are slack in the solution. */
  void replaceCuts(LpSolution solution, List<? extends Cut> added) {
    double[] activity = new double[cuts.size()];
    for (LpSolution.Share share : solution.shares()) {
      cuts.hitBy(share.tour(), hit);
      hit.forEach(cut -> activity[cut] += share.value());
    }
    boolean[] marked = new boolean[firstCut + cuts.size()];
    List<Cut> kept = new ArrayList<>();
    for (int cut = 0; cut < activity.length; cut++) {
      marked[firstCut + cut] = activity[cut] < cuts.rows().get(cut).rhs() - 1e-4;
      if (!marked[firstCut + cut]) {
        kept.add(cuts.rows().get(cut));
      }
    }
    program.deleteRows(marked);
    kept.addAll(added);
    cuts = new Cuts(problem, kept);
    program.addRows(rowsOf(new Cuts(problem, added)));
  }

  Solution.Outcome solve(Deadline deadline) {
    last = program.solve(deadline.secondsLeft(), deadline::passed);
    return last.outcome();
  }

  /** Lets the artificial variables back in, at their penalty. */
  void soften() {
    if (mode != Mode.PENALTY) {
      switchTo(Mode.PENALTY);
    }
  }

  double objective() {
    return last.objective() * unit;
  }

  Duals duals() {
    double[] duals = last.duals();
    double[] money = new double[duals.length];
    for (int row = 0; row < duals.length; row++) {
      boolean signed = row < requests ? required[row] : row == fleetRow;
      money[row] = unit * (signed ? duals[row] : Math.max(0, duals[row]));
    }
    return new Duals(
        Arrays.copyOf(money, requests),
        Arrays.copyOfRange(money, requests, fleetRow),
        money[fleetRow],
        Arrays.copyOfRange(money, firstCut, money.length),
        mode == Mode.FEASIBILITY ? 0 : 1);
  }

  LpSolution solution() {
    double[] values = last.values();
    List<LpSolution.Share> shares = new ArrayList<>();
    for (int t = 0; t < tours.size(); t++) {
      if (values[firstTour + t] > LpSolution.INTEGER / 10) {
        shares.add(new LpSolution.Share(tours.get(t), values[firstTour + t]));
      }
    }
    return new LpSolution(shares);
  }

  boolean usesArtificials() {
    return Arrays.stream(last.values(), 0, artificials).anyMatch(value -> value > 1e-7);
  }

  /** The route's reduced profit. */
  double reducedProfit(Tour tour, Duals duals) {
    return reducedProfitBeforeCuts(tour, duals) - paidToCuts(tour, duals);
  }

  double paidToCuts(Tour tour, Duals duals) {
    cuts.hitBy(tour, hit);
    double paid = 0;
    for (int i = 0; i < hit.size(); i++) {
      paid += duals.cut()[hit.getInt(i)];
    }
    return paid;
  }

  double reducedProfitBeforeCuts(Tour tour, Duals duals) {
    double reducedProfit = duals.weight() * tour.profit() - duals.vehicle(tour.group());
    for (int stop : tour.stops()) {
      reducedProfit -= problem.isFirst(stop) ? duals.request()[Problem.request(stop)] : 0;
    }
    return reducedProfit;
  }

  /** See {@link Duals#bound}. */
  double bound(Duals duals, double[] bestReducedProfit) {
    return duals.bound(problem, cuts.rows(), bestReducedProfit, fewestVehicles, mostVehicles);
  }

  List<Tour> tours() {
    return List.copyOf(tours);
  }

  List<Cut> cuts() {
    return cuts.rows();
  }

  @Override
  public void close() {
    program.close();
  }

  private double objective(Tour tour, Mode under) {
    return under == Mode.FEASIBILITY ? 0 : tour.profit() / unit;
  }

  private IntArrayList rowsOf(Tour tour) {
    cuts.hitBy(tour, hit);
    IntArrayList rows = new IntArrayList();
    Arrays.stream(tour.stops()).filter(problem::isFirst).map(Problem::request).forEach(rows::add);
    rows.add(requests + tour.group());
    rows.add(fleetRow);
    hit.forEach(cut -> rows.add(firstCut + cut));
    return rows;
  }

  private List<Program.Row> rowsOf(Cuts added) {
    List<IntArrayList> columns =
        IntStream.range(0, added.size()).mapToObj(cut -> new IntArrayList()).toList();
    for (int t = 0; t < tours.size(); t++) {
      added.hitBy(tours.get(t), hit);
      for (int i = 0; i < hit.size(); i++) {
        columns.get(hit.getInt(i)).add(firstTour + t);
      }
    }
    List<Program.Row> rows = new ArrayList<>();
    for (int cut = 0; cut < added.size(); cut++) {
      Entries entries = Entries.of(columns.get(cut));
      rows.add(
          new Program.Row(-INFINITE, added.rows().get(cut).rhs(), entries.at(), entries.values()));
    }
    return rows;
  }

  /** A sparse row or column. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Entries(int[] at, double[] values) {
    /** Each run of equal positions becomes one entry, its length. */
    static Entries of(IntArrayList hits) {
      int[] at = new int[hits.size()];
      double[] values = new double[hits.size()];
      int size = 0;
      for (int i = 0; i < hits.size(); i++) {
        if (size == 0 || at[size - 1] != hits.getInt(i)) {
          at[size++] = hits.getInt(i);
        }
        values[size - 1]++;
      }
      return new Entries(Arrays.copyOf(at, size), Arrays.copyOf(values, size));
    }
  }
}
