format: longhaul-campaign/1
description: What each technique of the default profile is worth. See docs/research/performance.md.
instances:
  - generate: pdtdsp
    match: ^1D(15R.V48-144T1-|20R.V48-144T10|20R5V48-144T1-|25R.V24-48T1-|25R7V48-144T10|50R\d+V(12-24T1-|24-48T10)|50R13V24-48T1-|75R\d+V(12-24T1-|24-48T10)|1[05]0R\d+V12-24T10)
seeds: 1-3
limits: {time-limit: 8, threads: 1}
options: {rules: eu-basic}
isolate: false
configurations:
  all: {}
  no-load-network: {without: [load-network]}
  no-completion-bounds: {without: [completion-bounds]}
  no-listing: {without: [listing]}
  no-cuts: {without: [cuts]}
  no-warm-start: {without: [warm-start]}
  no-core-pricing: {without: [core-pricing]}
  no-diving: {without: [diving]}
  no-move-fixing: {without: [move-fixing]}
  no-duty-pace: {without: [duty-pace]}
  no-state-relaxation: {without: [state-relaxation]}
  no-strong-branching: {without: [strong-branching]}
