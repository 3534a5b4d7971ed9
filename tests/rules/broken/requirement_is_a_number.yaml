id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: length - width
#            ^ where true or false is needed
