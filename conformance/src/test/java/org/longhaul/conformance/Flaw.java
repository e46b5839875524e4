package org.longhaul.conformance;

/** A mistake planted in {@link ToyRules}, and the check that must find it. */
enum Flaw {
  NONE(""),
  CLOCKS_DRIVE_A_MINUTE_TOO_LONG("timetable"),
  CLOCKS_SERVE_A_MINUTE_TOO_LATE("timetable"),
  CLOCKS_LEAVE_BREAKS_OUT_OF_THE_SPAN("timetable"),
  CLOCKS_STRETCH_A_REST_PAST_A_WINDOW("timetable"),
  CLOCKS_STOP_DRIVING_EARLY("earliest"),
  CLOCKS_NEVER_STRETCH_A_REST("earliest"),
  CLOCKS_FORGET_TO_SCALE_THE_BREAK("scale"),
  CLOCKS_THROW_ON_A_STOP_OF_NO_LENGTH("timetable"),
  DOMINANCE_IGNORES_THE_STINT("dominance"),
  DOMINANCE_IGNORES_THE_SPAN("dominance"),
  DOMINANCE_IGNORES_ROOM_TO_STRETCH("dominance"),
  EXTEND_TRIES_ONE_WINDOW("extend"),
  EXTEND_IGNORES_THE_DEADLINE("extend"),
  LEAST_ELAPSED_RESTS_AFTER_THE_LAST_DAY("leastElapsed"),
  PACE_HAS_TOO_LITTLE_CREDIT("pace"),
  DUTY_PACE_TAKES_SERVICE_FOR_DRIVING("pace"),
  DEBT_IS_TOO_HIGH("debt"),
  DUTY_DEBT_IS_ABOVE_ITS_CREDIT("debt"),
  MOST_WORK_IS_TOO_LOW("mostWork"),
  MONOTONE_THOUGH_A_STOP_IS_A_BREAK("monotone"),
  RELAXATION_IS_STRICTER("relaxations"),
  AUDITOR_REFUSES_THE_LIMIT_ITSELF("timetable"),
  AUDITOR_FORGETS_BREAKS("earliest"),
  AUDITOR_FORGETS_THE_WEEK("earliest"),
  AUDITOR_TAKES_A_SHORT_REST("earliest"),
  AUDITOR_OVERLOOKS_A_STOP_OF_NO_LENGTH("earliest");

  final String check;

  Flaw(String check) {
    this.check = check;
  }
}
