id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: stress_total ** shape_factor <= 1
#            ^ only to a simple written number
