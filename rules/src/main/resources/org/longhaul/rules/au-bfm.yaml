# Australia's Basic Fatigue Management for solo drivers. Times are minutes.
# This follows published copies of the regulator's table, and not the text of the regulation.
format: longhaul-rules/1
name: au-bfm
description: Australia's Basic Fatigue Management, from copies of the regulator's table
rests:
  rest: {length: 420}
  day-off: {length: 1440}
parts:
  rest-6.25h: {count: off, least: 15, window: 375, blocks: 15, article: "BFM, 6.25 hours"}
  rest-9h: {count: off, least: 30, window: 540, blocks: 15, article: "BFM, 9 hours"}
  rest-12h: {count: off, least: 60, window: 720, blocks: 15, article: "BFM, 12 hours"}
  work-24h: {count: work, most: 840, window: 1440, article: "BFM, 24 hours"}
  rest-24h: {count: elapsed, most: 1020, since: rest, article: "BFM, 24 hours"}
  long-or-night-work:
    count: work
    most: 2160
    window: 10080
    between: 00:00-06:00
    beyond: {work: 720, window: 1440}
    article: BFM, 7 days
  work-14d: {count: work, most: 8640, window: 20160, article: "BFM, 14 days"}
  work-without-day-off: {count: work, most: 5040, since: day-off, article: "BFM, 14 days"}
  days-off: {count: rests, least: 2, days: 14, length: 1440, orLength: 1440, article: "BFM, 14 days"}
  night-rests:
    count: rests
    least: 4
    freeInARow: 2
    days: 14
    length: 420
    between: 22:00-08:00
    orLength: 1440
    article: BFM, 14 days
