format: longhaul-campaign/1
description: The same instances under the laws of the EU, the US, Canada and Australia. See docs/research/laws.md.
instances:
  - {generate: pdtdsp, match: '^1D(15|20|25|50)R\d+V12-24T'}
limits: {time-limit: 60}
isolate: false
rules: [eu-full, us-2020-full, ca-south, au-standard, au-bfm, none]
sizes:
  quick:
    instances:
      - {generate: pdtdsp, match: '^1D(15R2|20R3|25R4)V12-24T'}
    limits: {time-limit: 4}
