format: longhaul-campaign/1
description: What each half hour of daily driving is worth, from 8 to 11 hours. See docs/research/laws.md.
instances:
  - {generate: pdtdsp, match: '^1D(15|20|25|50)R\d+V12-24T'}
limits: {time-limit: 60}
isolate: false
# The report plots configurations whose names differ only in a number at their end.
rules:
  - daily-driving/daily-driving-480.yaml
  - daily-driving/daily-driving-510.yaml
  - daily-driving/daily-driving-540.yaml
  - daily-driving/daily-driving-570.yaml
  - daily-driving/daily-driving-600.yaml
  - daily-driving/daily-driving-630.yaml
  - daily-driving/daily-driving-660.yaml
sizes:
  quick:
    instances:
      - {generate: pdtdsp, match: '^1D(15R2|20R3|25R4)V12-24T'}
    limits: {time-limit: 4}
