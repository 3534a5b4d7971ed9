id: county
version: 1.0.0
extends: aashto-2007
combinations:
  ours: {factors: {LL: 2.0}}
# ^ `ours` has no `limit_state`
