id: county
version: 1.0.0
extends: aashto-2007
parameters:
  inch: {value: 2}
# ^ reserved word
