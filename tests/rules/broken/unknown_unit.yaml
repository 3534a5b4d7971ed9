id: county
version: 1.0.0
extends: aashto-2007
parameters:
  margin: {value: 3 inchs}
#                 ^ `inchs` is not a known unit
