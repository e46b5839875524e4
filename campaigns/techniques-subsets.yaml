format: longhaul-campaign/1
description: What the subset bound is worth on large networks. See docs/research/performance.md.
instances:
  - generate: pdtdsp
    match: ^1D((75|100|150|200)R\d+V(24-48|48-144)|(150|200)R\d+V12-24)T1-
seeds: 1-3
limits: {time-limit: 4, threads: 1}
options: {rules: eu-basic}
isolate: false
configurations:
  all: {}
  no-subset-bound: {without: [subset-bound]}
