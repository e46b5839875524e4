# This family has no limits and no options.
format: longhaul-rules/1
name: none
family: none
description: No limits on driving or work
