id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: __import__("os") == 1
#            ^ `__import__` is not a known function
