# Times are minutes. 'longhaul rules show ca-south' prints the parts.
format: longhaul-rules/1
name: ca-south-deferral
extends: ca-south
description: ca-south where a day may defer 2 hours off to the next
deferral:   # section 16
  most: 120
  rest: rest
  parts: [daily-driving, daily-on-duty, daily-off-duty, other-off-duty]
