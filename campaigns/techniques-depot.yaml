format: longhaul-campaign/1
description: What each technique is worth in depot pricing. Put Solomon's files in the folder solomon beside this file.
instances:
  - {path: solomon, match: '^(R10[1235679]|R110|RC10[1257]|C10[234]|C203)'}
  - {path: solomon, match: '^(R20[1235679]|R210|RC20[123567])', customers: [50]}
seeds: 1-3
limits: {time-limit: 5, threads: 1}
isolate: false
configurations:
  all: {}
  no-memory: {without: [memory]}
  no-state-relaxation: {without: [state-relaxation]}
  no-dual-box: {without: [dual-box]}
  no-bidirectional: {without: [bidirectional]}
  no-capacity-cuts: {without: [capacity-cuts]}
  no-depot-pricing: {without: [depot-pricing]}
