package org.longhaul.scheduling.internal.congestion;

import static java.lang.Math.max;

import java.util.Arrays;
import java.util.List;

/**
 * Tells whether some mix of vertices is no worse than a state in every coordinate. That is a matrix
 * game of a few rows, which a small simplex tableau solves.
 */
final class Cover {
  private static final double SLACK = 2e-9;
  private static final double PIVOT = 1e-11;
  private static final int MOST_PIVOTS = 40;

  private Cover() {}

  /** A yes is checked against the vertices, so rounding can only cost a no. */
  static boolean holds(List<Vertex> vertices, double[] state) {
    int always = 0;
    int everywhere = -1;
    for (Vertex vertex : vertices) {
      int worse = 0;
      double[] at = vertex.at();
      for (int i = 0; i < Vertex.WIDTH; i++) {
        worse |= at[i] > state[i] + SLACK ? 1 << i : 0;
      }
      if (worse == 0) {
        return true;
      }
      always |= worse;
      everywhere &= worse;
    }
    return everywhere == 0 && mixes(vertices, state, always);
  }

  private static boolean mixes(List<Vertex> vertices, double[] state, int contested) {
    int columns = vertices.size();
    int rows = Integer.bitCount(contested);
    double[][] table = new double[rows + 1][columns + 1];
    int[] basic = new int[rows];
    for (int row = 0, left = contested; row < rows; row++, left &= left - 1) {
      int clock = Integer.numberOfTrailingZeros(left);
      double scale = 0;
      for (int j = 0; j < columns; j++) {
        table[row][j] = vertices.get(j).at()[clock] - state[clock] - SLACK / 2;
        scale = max(scale, Math.abs(table[row][j]));
      }
      for (int j = 0; j < columns; j++) {
        table[row][j] = 2 + table[row][j] / scale;
      }
      table[row][columns] = 1;
      basic[row] = -1;
    }
    Arrays.fill(table[rows], 0, columns, -1);
    optimise(table, basic);
    double total = table[rows][columns];
    if (total < 0.499) {
      return false;
    }
    for (int left = contested; left != 0; left &= left - 1) {
      int clock = Integer.numberOfTrailingZeros(left);
      double excess = 0;
      for (int row = 0; row < rows; row++) {
        if (basic[row] >= 0 && table[row][columns] > 0) {
          excess += table[row][columns] * (vertices.get(basic[row]).at()[clock] - state[clock]);
        }
      }
      if (excess > SLACK * total) {
        return false;
      }
    }
    return true;
  }

  /** Maximises the sum of the weights. The last row is the objective. */
  private static void optimise(double[][] table, int[] basic) {
    int rows = basic.length;
    int columns = table[0].length - 1;
    int[] outside = new int[columns];
    Arrays.setAll(outside, j -> j);
    for (int round = 0; round < MOST_PIVOTS; round++) {
      int column = 0;
      for (int j = 1; j < columns; j++) {
        column = table[rows][j] < table[rows][column] ? j : column;
      }
      int row = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < rows && table[rows][column] < -1e-14; i++) {
        if (table[i][column] > PIVOT && table[i][columns] < least * table[i][column]) {
          least = table[i][columns] / table[i][column];
          row = i;
        }
      }
      if (row < 0) {
        return;
      }
      pivot(table, row, column);
      int entering = outside[column];
      outside[column] = basic[row];
      basic[row] = entering;
    }
  }

  private static void pivot(double[][] table, int row, int column) {
    double[] lead = table[row];
    double inverse = 1 / lead[column];
    lead[column] = 1;
    for (int j = 0; j < lead.length; j++) {
      lead[j] *= inverse;
    }
    for (int i = 0; i < table.length; i++) {
      if (i != row) {
        double[] line = table[i];
        double factor = line[column];
        line[column] = 0;
        for (int j = 0; j < line.length; j++) {
          line[j] -= factor * lead[j];
        }
      }
    }
  }
}
