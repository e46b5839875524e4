format: longhaul-rules/1
name: eu-full
family: eu
description: The whole EU law on driving, rest and working time, for plans of any length.
limits:
  dailyRest: 660        # time off that starts a new day
  dailyDriving: 540     # driving between two rests
  dailySpan: 780        # all work is over within this of the last rest
  breakLength: 45       # time off that is a break; 0 for no break rules
  breakDriving: 270     # driving between two breaks
  weeklyDriving: 3360   # driving in a calendar week
  weeklyWork: 3600      # driving and service in a calendar week
  reducedRests: 3       # days that may end with a short rest, or be long, without a split rest
  extendedDays: 2       # days in a week that may have extendedDriving
  breakFirstPart: 15
  breakSecondPart: 30
  restFirstPart: 180
  shortRest: 540        # a reduced rest, or the second part of a split one
  longDaySpan: 900
  extendedDriving: 600
  weeklyRest: 2700      # with weeklyRests: time off that is a regular weekly rest
  reducedWeeklyRest: 1440
  weeklySpan: 8640      # all work is over within this of the last weekly rest
  compensationWeeks: 3  # a reduction is made up for within so many weeks after its own
  twoWeekDriving: 5400  # with calendarWeeks: driving in two weeks in a row
  workWithoutBreak: 360 # with workBreaks: driving and service in a row
  workBreakPart: 15     # time off that interrupts them
  workBreak: 30         # such breaks in all, in a shift with more work than workWithoutBreak
  longWork: 540
  longWorkBreak: 45     # likewise, with more work than longWork
  nightWork: 600        # with nightLimit: work in a shift that has some from nightFrom to nightUntil
  nightFrom: 0          # minutes after midnight, local time
  nightUntil: 240
options:
  workBreaks: true      # the breaks of Directive 2002/15/EC
  nightLimit: true      # at most nightWork in a shift that has work at night
  splitBreak: true      # breakFirstPart and later breakSecondPart make a break
  splitRest: true       # restFirstPart and later shortRest make a rest
  longDays: true        # longDaySpan on a day with a split or a reduced rest
  weeklyRests: true     # a weekly rest is due, and gives the reduced daily rests back
  calendarWeeks: true   # the weekly totals and extendedDays count from each Monday
