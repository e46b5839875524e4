# The exact method against ALNS, with and without driver rules. See docs/research/bench.md.
format: longhaul-campaign/1
instances:
  - norway.json
  - generate: pdtdsp
    match: ^1D(15|20)R
methods: [exact, alns]
rules: [eu-basic, none]
seeds: [1, 2, 3]
limits:
  time-limit: 10
  heap: 1g
sizes:
  quick:
    instances: [norway.json, 1D10R2V12-24T1-10W]
    seeds: [1]
    limits: {time-limit: 1}
