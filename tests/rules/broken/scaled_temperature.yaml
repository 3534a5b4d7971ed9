id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: 2 * temperature_min <= temperature_max
#                ^ depends on its scale
