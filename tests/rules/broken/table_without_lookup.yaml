id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: creep_by_hardness < 1
#            ^ write `lookup(creep_by_hardness, ...)`
