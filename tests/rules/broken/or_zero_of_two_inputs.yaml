id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: 0 < or_zero(length + width)
#                ^ `length + width` has 2 names
