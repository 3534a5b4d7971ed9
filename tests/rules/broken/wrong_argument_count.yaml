id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: min(length) <= width
#            ^ `min` takes 2 to 50
