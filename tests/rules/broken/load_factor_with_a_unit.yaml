id: county
version: 1.0.0
extends: aashto-2007
amend:
  combinations:
    strength_i: {factors: {LL: plain_stress_cap}}
#                              ^ `plain_stress_cap` is no load factor
