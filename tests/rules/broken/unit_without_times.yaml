id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: total_height <= 5 inch
#                              ^ multiply by the unit
