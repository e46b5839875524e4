format: longhaul-campaign/1
description: The dual bounds for the gaps of alns.yaml, from the default exact method.
instances:
  - {generate: pdtdsp, match: '^[123]D(10|15|20|25|50)R'}
limits: {time-limit: 7200}
isolate: false
options: {rules: eu-basic}
configurations:
  exact: {}
sizes:
  quick:
    instances:
      - {generate: pdtdsp, match: '^1D(10R2|15R3|20R4|25R5|50R10)V24-48T'}
    limits: {time-limit: 20}
