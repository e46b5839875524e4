package org.longhaul.heuristics.internal.paper;

import java.util.function.IntToDoubleFunction;
import java.util.random.RandomGenerator;
import org.longhaul.heuristics.Draft;

/** The served requests that a removal has not tried yet. A draw is final, so no removal loops. */
final class Candidates {
  private final int[] requests;
  private final double[] keys;
  private final double[] scratch;
  private int size;

  Candidates(Draft plan) {
    requests = plan.served();
    size = requests.length;
    keys = new double[size];
    scratch = new double[size];
  }

  int size() {
    return size;
  }

  int get(int index) {
    return requests[index];
  }

  /** Draws any request. */
  int draw(RandomGenerator random) {
    return take(random.nextInt(size));
  }

  /**
   * Draws the request of rank y^power * size by ascending key, for a uniform y in [0, 1), as Ropke
   * and Pisinger (2006) do. An infinite power draws the least key. Ties are broken at random.
   */
  int draw(IntToDoubleFunction keyOfRequest, double power, RandomGenerator random) {
    for (int i = 0; i < size; i++) {
      keys[i] = keyOfRequest.applyAsDouble(requests[i]);
    }
    double key = keyOfRank((int) (Math.pow(random.nextDouble(), power) * size));
    int chosen = 0;
    int ties = 0;
    for (int i = 0; i < size; i++) {
      if (Double.compare(keys[i], key) == 0 && random.nextInt(++ties) == 0) {
        chosen = i;
      }
    }
    return take(chosen);
  }

  private int take(int index) {
    int request = requests[index];
    requests[index] = requests[--size];
    return request;
  }

  /** Hoare's selection: linear on average, where a sort for every draw would not be. */
  private double keyOfRank(int rank) {
    System.arraycopy(keys, 0, scratch, 0, size);
    int low = 0;
    int high = size - 1;
    while (low < high) {
      double pivot = scratch[rank];
      int left = low;
      int right = high;
      while (left <= right) {
        while (scratch[left] < pivot) {
          left++;
        }
        while (scratch[right] > pivot) {
          right--;
        }
        if (left <= right) {
          double swapped = scratch[left];
          scratch[left++] = scratch[right];
          scratch[right--] = swapped;
        }
      }
      low = right < rank ? left : low;
      high = rank < left ? right : high;
    }
    return scratch[rank];
  }
}
