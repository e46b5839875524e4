# Times are minutes. 'longhaul rules show ca-south' prints the other parts.
format: longhaul-rules/1
name: ca-south-cycle2
extends: ca-south
description: "Canada south of 60°N, cycle 2: 120 hours in 14 days"
rests:
  reset: {length: 4320}   # section 28
parts:
  cycle: {count: work, most: 7200, days: 14, since: reset, forbids: driving, article: s. 27(a)}
  cycle-day-off: {count: work, most: 4200, since: day-off, forbids: driving, article: s. 27(b)}
