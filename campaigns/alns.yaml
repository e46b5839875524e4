format: longhaul-campaign/1
description: Tables 5 to 8 of the PDTDSP paper. The gaps, the spread and the operators of its ALNS, and of ours.
instances:
  - {generate: pdtdsp, match: '^[123]D'}
seeds: 1-10
limits: {time-limit: 1200}
isolate: false
options: {rules: eu-basic, method: alns}
profiles: [paper, default]
sizes:
  quick:
    instances:
      - {generate: pdtdsp, match: '^1D(10R2|15R3|20R4|25R5|50R10|75R15|100R20|150R30|200R40)V24-48T'}
    seeds: 1-3
    limits: {time-limit: 2}
