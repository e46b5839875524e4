# Canada's Commercial Vehicle Drivers Hours of Service Regulations, SOR/2005-313. Times are minutes.
format: longhaul-rules/1
name: ca-south
description: "Canada south of 60°N, cycle 1: 70 hours in 7 days"
dayStart: "00:00"   # section 1: the hour that the carrier designates
teams: true         # time in the berth of a moving truck is off duty
rests:
  rest: {length: 480}
  day-off: {length: 1440}
  reset: {length: 2160}   # section 28
parts:
  daily-driving: {count: driving, most: 780, days: 1, article: s. 12(1)}
  daily-on-duty: {count: work, most: 840, days: 1, forbids: driving, article: s. 12(2)}
  shift-driving: {count: driving, most: 780, since: rest, article: s. 13(1)}
  shift-on-duty: {count: work, most: 840, since: rest, forbids: driving, article: s. 13(2)}
  shift-elapsed: {count: elapsed, most: 960, since: rest, forbids: driving, article: s. 13(3)}
  daily-off-duty: {count: off, least: 600, days: 1, blocks: 30, article: s. 14(1) and (2)}
  other-off-duty: {count: off, least: 120, days: 1, blocks: 30, besides: rest, article: s. 14(3)}
  day-off: {count: elapsed, most: 18720, since: day-off, forbids: driving, article: s. 25}
  cycle: {count: work, most: 4200, days: 7, since: reset, forbids: driving, article: s. 26}
