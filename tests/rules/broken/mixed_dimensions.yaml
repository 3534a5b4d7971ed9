id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: length + area <= width
#            ^ cannot add a length and an area
