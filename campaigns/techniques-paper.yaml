format: longhaul-campaign/1
description: What the preprocessing of the paper's pricer is worth. See docs/research/performance.md.
instances:
  - {generate: pdtdsp, match: '^1D(10R2|15R3|20R4|25R5|50R10)V'}
seeds: 1-3
limits: {time-limit: 4, threads: 1}
isolate: false
options: {rules: eu-basic, profile: paper}
configurations:
  all: {}
  no-preprocessing: {without: [preprocessing]}
