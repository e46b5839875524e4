# Times are in minutes. Each limit forbids only driving: service past it is legal.
format: longhaul-rules/1
name: us-2009-sleeper
family: us
description: US rules of 2009, where a rest may be split into 8 and 2 hours
limits:
  dailyRest: 600 # time off that starts a new day
  dailyDriving: 660 # driven since the last rest
  dailySpan: 840 # elapsed since the last rest
  weeklyWork: 4200 # driving and service in the whole plan
  breakLength: 30 # the length of a break, with either break option
  breakAfter: 480 # elapsed or driven since the last break
  sleeperLong: 480 # the two periods of a pair, with sleeperSplit
  sleeperShort: 120
options:
  sleeperSplit: true # a rest may be a pair of periods, in either order
  breakAfterElapsed: false # all time counts towards breakAfter, and a break is time off
  breakAfterDriving: false # only driving counts, and service may be part of the break
