id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: sqr(area) <= length
#            ^ did you mean `sqrt`?
