package org.longhaul.scheduling.internal.complete;

import java.util.List;
import org.longhaul.model.Activity;

/** What the time of one route costs. */
public interface Bill {
  /**
   * The least for a timeline with so many minutes of each kind. It does not fall with any of them.
   *
   * @param onDuty services, and waits on duty
   * @param unplugged all standing away from electrified places
   */
  double least(double duration, double driven, double onDuty, double unplugged);

  double of(List<Activity> timeline);

  /** Whether it can be cheaper to stand at an electrified place. */
  boolean plugsIn();
}
