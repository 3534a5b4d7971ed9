id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: length ^ 2 <= area
#                   ^ write `**` for a power
