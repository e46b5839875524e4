package org.longhaul.lp.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.longhaul.lp.internal.Program.Column;
import org.longhaul.lp.internal.Program.Outcome;
import org.longhaul.lp.internal.Program.Row;

class HighsProgramTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final BooleanSupplier NEVER = () -> false;
  private static final double[] NO_START = {};

  @Test
  void anOddCycleIsHalfIntegralUntilSolvedAsAnIntegerProgram() {
    try (Program program = triangle()) {
      assertOptimum(program, 3);
      assertThat(program.values()).containsExactly(new double[] {.5, .5, .5}, within(1e-9));
      assertThat(program.duals()).containsExactly(new double[] {1, 1, 1}, within(1e-9));

      assertThat(program.solveInteger(new double[3], 60, NEVER)).isEqualTo(Outcome.OPTIMAL);
      assertThat(program.objective()).isCloseTo(2, within(1e-9));
      assertThat(program.bound()).isCloseTo(2, within(1e-6));

      assertOptimum(program, 3);
    }
  }

  @Test
  void everyKindOfChangeReachesTheNextRun() {
    try (Program program = triangle()) {
      program.addRows(List.of(new Row(-INFINITY, 1, new int[] {0, 1, 2}, new double[] {1, 1, 1})));
      assertOptimum(program, 2);
      program.deleteRows(new boolean[] {false, false, false, true});
      assertOptimum(program, 3);
      program.setObjective(new double[] {9, 2, 4});
      assertOptimum(program, 9);
      program.setColumnBounds(new double[3], new double[] {0, 1, 1});
      assertOptimum(program, 4);
      program.deleteColumns(new boolean[] {false, false, true});
      assertOptimum(program, 2);
      program.setRowBounds(0, 1, 1);
      assertThat(program.solve(60, NEVER)).isEqualTo(Outcome.INFEASIBLE);
      assertThat(program.hasSolution()).isFalse();
      assertThat(program.solveInteger(NO_START, 60, NEVER)).isEqualTo(Outcome.INFEASIBLE);
    }
  }

  @Test
  void aProgramWithoutColumnsIsJudgedByItsRowBounds() {
    try (Program program = packing(2)) {
      assertOptimum(program, 0);
      assertThat(program.duals()).containsExactly(0, 0);
      program.setRowBounds(1, 1, 1);
      assertThat(program.solveInteger(NO_START, 60, NEVER)).isEqualTo(Outcome.INFEASIBLE);
      program.deleteRows(new boolean[] {false, true});
      assertOptimum(program, 0);
    }
  }

  @Test
  void aProgramWithoutRowsIsBoundedByItsColumnsOrFails() {
    try (Program program = packing(0)) {
      program.addColumns(List.of(new Column(3, 0, 2, new int[0], new double[0])));
      assertOptimum(program, 6);
      program.addColumns(List.of(column(1)));
      assertThat(program.solve(60, NEVER)).isEqualTo(Outcome.FAILED);
    }
  }

  @Test
  void aCancelledRunProvesNothingAndTheNextOneIsUnaffected() {
    try (Program program = packing(40)) {
      program.addColumns(randomColumns(new Random(1), 40, 400));
      AtomicInteger asked = new AtomicInteger();
      assertThat(program.solve(60, () -> asked.incrementAndGet() > 1)).isEqualTo(Outcome.STOPPED);
      assertThat(program.hasSolution()).isFalse();
      assertThat(program.solve(0, NEVER)).isEqualTo(Outcome.STOPPED);
      assertThat(program.solve(INFINITY, NEVER)).isEqualTo(Outcome.OPTIMAL);
    }
  }

  @Test
  void aStoppedIntegerRunLeavesOnlyWhatIsTrue() {
    List<Column> columns = randomColumns(new Random(2), 150, 3000);
    double best = columns.get(0).objective();
    double[] start = new double[columns.size()];
    start[0] = 1;
    for (double seconds : new double[] {1e-6, 0.01, 0.3}) {
      try (Program program = packing(150)) {
        program.addColumns(columns);
        assertThat(program.solveInteger(start, seconds, NEVER)).isEqualTo(Outcome.STOPPED);
        assertThat(program.bound()).isGreaterThan(10 * best);
        if (program.hasSolution()) {
          double[] values = program.values();
          double worth =
              IntStream.range(0, values.length)
                  .mapToDouble(j -> values[j] * columns.get(j).objective())
                  .sum();
          assertThat(program.objective()).isCloseTo(worth, within(1e-6));
        }
      }
    }
  }

  @Test
  void programsOnSeveralThreadsMatchDualityAndBruteForce() {
    List<CompletableFuture<Void>> threads = new ArrayList<>();
    for (int seed = 0; seed < 4; seed++) {
      Random random = new Random(seed);
      threads.add(
          CompletableFuture.runAsync(
              () -> IntStream.range(0, 10).forEach(i -> assertRandomPacking(random)),
              task -> new Thread(task).start()));
    }
    threads.forEach(CompletableFuture::join);
  }

  @Test
  void misuseIsRefusedBeforeItReachesNativeCode() {
    Program program = triangle();
    assertThatIllegalArgumentException().isThrownBy(() -> program.setObjective(new double[2]));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> program.addColumns(List.of(column(1, 3))));
    assertThatIllegalStateException().isThrownBy(program::values);
    program.close();
    program.close();
    assertThatIllegalStateException().isThrownBy(() -> program.solve(1, NEVER));
  }

  private static void assertRandomPacking(Random random) {
    try (Program program = packing(10)) {
      List<Column> columns = new ArrayList<>();
      for (int round = 0; round < 4; round++) {
        List<Column> added = randomColumns(random, 10, 5);
        columns.addAll(added);
        program.addColumns(added);
        assertThat(program.solve(60, NEVER)).isEqualTo(Outcome.OPTIMAL);
        double[] duals = program.duals();
        assertThat(Arrays.stream(duals).sum()).isCloseTo(program.objective(), within(1e-6));
        for (Column column : columns) {
          assertThat(Arrays.stream(column.rows()).mapToDouble(row -> duals[row]).sum())
              .isGreaterThan(column.objective() - 1e-6);
        }
      }
      assertThat(program.solveInteger(NO_START, 60, NEVER)).isEqualTo(Outcome.OPTIMAL);
      assertThat(program.objective()).isCloseTo(bestPacking(columns, 0, 0), within(1e-6));
    }
  }

  private static double bestPacking(List<Column> columns, int next, int used) {
    if (next == columns.size()) {
      return 0;
    }
    Column column = columns.get(next);
    int rows = Arrays.stream(column.rows()).map(row -> 1 << row).sum();
    double without = bestPacking(columns, next + 1, used);
    return (rows & used) != 0
        ? without
        : Math.max(without, column.objective() + bestPacking(columns, next + 1, used | rows));
  }

  private static void assertOptimum(Program program, double objective) {
    assertThat(program.solve(60, NEVER)).isEqualTo(Outcome.OPTIMAL);
    assertThat(program.objective()).isCloseTo(objective, within(1e-9));
  }

  /** Three rows, and a column worth 2 on each pair of them. */
  private static Program triangle() {
    Program program = packing(3);
    program.addColumns(List.of(column(2, 0, 1), column(2, 1, 2), column(2, 0, 2)));
    return program;
  }

  private static Program packing(int rows) {
    Program program = new HighsProgram();
    program.addRows(Collections.nCopies(rows, new Row(-INFINITY, 1, new int[0], new double[0])));
    return program;
  }

  private static List<Column> randomColumns(Random random, int rows, int count) {
    List<Column> columns = new ArrayList<>();
    for (int j = 0; j < count; j++) {
      int[] covered = random.ints(2 + rows / 25, 0, rows).distinct().toArray();
      columns.add(column(covered.length + random.nextDouble(), covered));
    }
    return columns;
  }

  private static Column column(double objective, int... rows) {
    double[] ones = new double[rows.length];
    Arrays.fill(ones, 1);
    return new Column(objective, 0, INFINITY, rows, ones);
  }
}
