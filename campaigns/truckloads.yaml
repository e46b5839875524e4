format: longhaul-campaign/1
description: Tables 9 and 10 of the PDTDSP paper. Its ALNS with shared trucks, and with one load at a time.
instances:
  - generate: pdtdsp
seeds: 1-10
limits: {time-limit: 1200}
isolate: false
options: {rules: eu-basic, method: alns, profile: paper}
configurations:
  shared: {}
  full: {full-truckload: true}
sizes:
  quick:
    instances:
      - {generate: pdtdsp, match: '^1D(10R2|15R3|20R4|25R5|50R10|75R15|100R20|150R30|200R40)V'}
    seeds: [1]
    limits: {time-limit: 2}
