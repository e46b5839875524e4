package org.longhaul.scheduling.internal.congestion;

import static java.lang.Math.max;
import static java.lang.Math.min;
import static org.longhaul.scheduling.internal.congestion.Vertex.TIME;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.ToDoubleFunction;

/**
 * The states that some mix of a few vertices reaches or beats: a convex set that includes waiting.
 */
record Region(List<Vertex> vertices) {
  /** A limit may be passed by so many minutes, which is well within what the auditors allow. */
  static final double TOLERANCE = 5e-8;

  static final Region EMPTY = new Region(List.of());

  boolean isEmpty() {
    return vertices.isEmpty();
  }

  /** The least that a clock shows. */
  double least(int clock) {
    double least = Double.POSITIVE_INFINITY;
    for (Vertex vertex : vertices) {
      least = min(least, Vertex.read(vertex.at(), clock));
    }
    return least;
  }

  /** The most that a clock shows at a vertex. */
  double most(int clock) {
    return most(state -> Vertex.read(state, clock));
  }

  double most(ToDoubleFunction<double[]> measure) {
    double most = Double.NEGATIVE_INFINITY;
    for (Vertex vertex : vertices) {
      most = max(most, measure.applyAsDouble(vertex.at()));
    }
    return most;
  }

  boolean isFree(int clock) {
    return Vertex.isFree(vertices.get(0).at()[clock]);
  }

  /** The part in which a clock keeps to a limit. */
  Region upTo(int clock, double limit) {
    return cut(clock, 1, limit);
  }

  /** The part that is this late without waiting. */
  Region from(double time) {
    return cut(TIME, -1, time);
  }

  /** The states from this time on, with those that wait for it. */
  Region waitingFor(double time) {
    if (least(TIME) >= time) {
      return this;
    }
    return from(time).plus(changed(state -> state[TIME] = max(state[TIME], time))).reduced();
  }

  private Region cut(int clock, int sign, double limit) {
    int size = vertices.size();
    double[] over = new double[size];
    int outside = 0;
    for (int i = 0; i < size; i++) {
      over[i] = sign * (Vertex.read(vertices.get(i).at(), clock) - limit);
      outside += over[i] > TOLERANCE ? 1 : 0;
    }
    if (outside == 0 || outside == size) {
      return outside == 0 ? this : EMPTY;
    }
    List<Vertex> kept = new ArrayList<>();
    List<Vertex> face = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      if (over[i] <= TOLERANCE) {
        kept.add(vertices.get(i));
      }
      for (int j = 0; j < size && over[i] < -TOLERANCE; j++) {
        if (over[j] > TOLERANCE) {
          face.add(vertices.get(i).mixed(vertices.get(j), over[i] / (over[i] - over[j])));
        }
      }
    }
    kept.addAll(new Region(face).reduced().vertices);
    return new Region(kept);
  }

  /** The image under a change that is linear on this region. */
  Region changed(Consumer<double[]> change) {
    List<Vertex> changed = new ArrayList<>(vertices.size());
    for (Vertex vertex : vertices) {
      double[] state = vertex.at().clone();
      change.accept(state);
      changed.add(new Vertex(state, vertex.trace()));
    }
    return new Region(changed);
  }

  /** Notes that a step starts now. */
  Region starting(int step) {
    List<Vertex> noted = new ArrayList<>(vertices.size());
    for (Vertex vertex : vertices) {
      noted.add(new Vertex(vertex.at(), vertex.trace().then(step, vertex.time())));
    }
    return new Region(noted);
  }

  /** The hull of two regions whose timings can be mixed. */
  Region plus(Region other) {
    List<Vertex> both = new ArrayList<>(vertices);
    both.addAll(other.vertices);
    return new Region(both);
  }

  /** The same region with no needless vertex. */
  Region reduced() {
    if (vertices.size() < 2) {
      return this;
    }
    List<Vertex> kept = new ArrayList<>();
    for (Vertex vertex : vertices) {
      if (!Cover.holds(kept, vertex.at())) {
        kept.add(vertex);
      }
    }
    for (int i = kept.size() - 2; i >= 0; i--) {
      Vertex vertex = kept.remove(i);
      if (!Cover.holds(kept, vertex.at())) {
        kept.add(i, vertex);
      }
    }
    return new Region(kept);
  }

  boolean covers(Region other) {
    for (Vertex vertex : other.vertices) {
      if (!Cover.holds(vertices, vertex.at())) {
        return false;
      }
    }
    return true;
  }
}
