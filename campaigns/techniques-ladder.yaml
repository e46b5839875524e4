format: longhaul-campaign/1
description: What the ladder and forbidden paths are worth under the whole EU law. See docs/research/performance.md.
instances:
  - generate: pdtdsp
    match: ^1D(25R[45]|50R(8|10|13))V
seeds: 1
limits: {time-limit: 4, threads: 1}
options: {rules: eu-full}
isolate: false
configurations:
  all: {}
  no-ladder: {without: [ladder]}
  no-forbidden-paths: {without: [forbidden-paths]}
