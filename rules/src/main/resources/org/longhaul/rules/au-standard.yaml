# Australia's standard hours for solo drivers. Times are minutes.
# This follows the regulator's table, and not the text of the regulation.
format: longhaul-rules/1
name: au-standard
description: Australia's standard hours, from the regulator's table
rests:
  rest: {length: 420}
  day-off: {length: 1440}
parts:
  rest-5.5h: {count: off, least: 15, window: 330, blocks: 15, article: "standard hours, 5.5 hours"}
  rest-8h: {count: off, least: 30, window: 480, blocks: 15, article: "standard hours, 8 hours"}
  rest-11h: {count: off, least: 60, window: 660, blocks: 15, article: "standard hours, 11 hours"}
  work-24h: {count: work, most: 720, window: 1440, article: "standard hours, 24 hours"}
  rest-24h: {count: elapsed, most: 1020, since: rest, article: "standard hours, 24 hours"}
  work-7d: {count: work, most: 4320, window: 10080, article: "standard hours, 7 days"}
  rest-7d: {count: elapsed, most: 8640, since: day-off, article: "standard hours, 7 days"}
  work-14d: {count: work, most: 8640, window: 20160, article: "standard hours, 14 days"}
  night-rests:
    count: rests
    least: 4
    freeInARow: 2
    days: 14
    length: 420
    between: 22:00-08:00
    orLength: 1440
    article: standard hours, 14 days
