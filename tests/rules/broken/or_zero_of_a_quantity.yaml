id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: or_zero(area) > 0
#                    ^ `or_zero` is about an input, and `area` is none
