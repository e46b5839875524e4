package org.longhaul.heuristics;

/**
 * A plan that an {@link Operator} changes. Its routes are legal at all times: a change that would
 * break that is refused. longhaul implements this interface, and may add methods to it.
 *
 * <p>Requests and vehicles are numbered from 0. Request {@code r} has the stops {@code 2r} (pickup)
 * and {@code 2r + 1} (delivery). A gain is a change in profit, with a large bonus for serving a
 * required request.
 */
public interface Draft {
  /** What never changes. */
  Facts facts();

  /** The served requests, in ascending order. The array is the caller's. */
  int[] served();

  /** The unserved requests, in ascending order. The array is the caller's. */
  int[] unserved();

  /** The vehicle that serves the request, or -1. */
  int vehicleOf(int request);

  /** A vehicle's stops in order. The array is the caller's. */
  int[] stops(int vehicle);

  /** The earliest end of a served stop's service, in minutes. */
  double finish(int stop);

  /**
   * The share of a limit that the driver has used when a served stop's service ends.
   *
   * @param clock 0 and 1: driving and time since the last rest; 2 and 3: since the last break
   */
  double usage(int stop, int clock);

  /** The cost of the roads into and out of a served request's stops. */
  double positionCost(int request);

  /** The gain of removing a served request, if the route were still legal. */
  double removalGain(int request);

  /** Removes a request. Returns false if it is unserved, or the route is illegal without it. */
  boolean remove(int request);

  /** Removes all of a vehicle's requests. */
  void clear(int vehicle);

  /**
   * The gain of an unserved request at its best legal place in a vehicle's route, or minus infinity
   * if it has none. Answers are remembered for as long as the route is.
   */
  double insertionGain(int request, int vehicle);

  /** Inserts an unserved request at that place, and returns whether there is one. */
  boolean insert(int request, int vehicle);

  /** Whether the search's time is up, so that a long operator should return. */
  boolean timeIsUp();
}
