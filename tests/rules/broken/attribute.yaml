id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: length.real > 0
#            ^ `length.real` is not allowed
