id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: total_hieght <= 5 * inch
#            ^ `total_hieght` is not a known name; did you mean `total_height`?
