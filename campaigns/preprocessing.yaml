format: longhaul-campaign/1
description: Tables 3 and 4 of the PDTDSP paper. Its branch-and-price, with and without the preprocessing of section 4.5.
instances:
  - {generate: pdtdsp, match: '^\dD(10|15|20|25|50)R'}
limits: {time-limit: 7200}
isolate: false
options: {rules: eu-basic, profile: paper}
configurations:
  with: {}
  without: {without: [preprocessing]}
sizes:
  quick:
    instances:
      - {generate: pdtdsp, match: '^1D(10R2|15R3|20R4|25R5|50R10)V'}
    limits: {time-limit: 4}
