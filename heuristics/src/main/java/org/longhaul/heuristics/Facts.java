package org.longhaul.heuristics;

/**
 * What an {@link Operator} may know of the instance, numbered as in {@link Draft}. For the stop
 * that a one-stop request lacks, its other stop answers. longhaul implements this interface, and
 * may add methods to it.
 */
public interface Facts {
  int requests();

  int vehicles();

  /** The number of load dimensions that some vehicle limits. */
  int dimensions();

  double revenue(int request);

  boolean required(int request);

  double load(int request, int dimension);

  /** When the stop's first window opens, in minutes. */
  double opens(int stop);

  /** The distance between two stops; the longest road's where there is none. */
  double km(int from, int to);

  /** The least minutes between two stops, pauses included; the longest road's if there is none. */
  double leastMinutes(int from, int to);

  /** The greatest cost of any road. */
  double dearestRoad();
}
