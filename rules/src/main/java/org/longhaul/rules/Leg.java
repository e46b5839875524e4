package org.longhaul.rules;

/** A drive and the service at its end, in ticks. A solver reuses one object for all its legs. */
public final class Leg {
  /** Later than any time. Twice this fits an int. */
  public static final int NEVER = (1 << 30) - 1;

  private int travel;
  private int[] windows = {};
  private int service;
  private int deadline;

  /**
   * Describes the next leg.
   *
   * @param travel the time to drive, below {@link #NEVER}
   * @param windows sorted disjoint pairs {@code open, close}; the service starts inside one
   * @param service the time of work at the stop
   * @param deadline states whose service ends later are of no use to the caller. It only prunes: a
   *     later leg may still put this service off, up to the close of its window
   * @return this leg
   */
  public Leg set(int travel, int[] windows, int service, int deadline) {
    this.travel = travel;
    this.windows = windows;
    this.service = service;
    this.deadline = deadline;
    return this;
  }

  public int travel() {
    return travel;
  }

  public int windows() {
    return windows.length / 2;
  }

  public int open(int window) {
    return windows[2 * window];
  }

  public int close(int window) {
    return windows[2 * window + 1];
  }

  public int service() {
    return service;
  }

  public int deadline() {
    return deadline;
  }

  /** The latest start of service that the windows and the deadline allow; negative if none. */
  public int lastStart() {
    if (windows.length == 0 || deadline < service) {
      return -1;
    }
    return Math.min(windows[windows.length - 1], Math.min(deadline, NEVER) - service);
  }
}
