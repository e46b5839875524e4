# Times are minutes. 'longhaul rules show ca-south' prints the parts.
format: longhaul-rules/1
name: ca-south-sleeper
extends: ca-south
description: ca-south with a rest split in two in the sleeper berth
rests:
  rest: {length: 480, pair: {shorter: 120, total: 600}}   # section 18
