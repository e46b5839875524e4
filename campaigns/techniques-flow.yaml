format: longhaul-campaign/1
description: What the flow bound is worth on long routes. See docs/research/performance.md.
instances:
  - ../examples/three-weeks.json
seeds: 1-3
limits: {time-limit: 10, threads: 2}
isolate: false
configurations:
  all: {}
  no-flow-bound: {without: [flow-bound]}
