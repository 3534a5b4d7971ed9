id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: 'type == "plain" and widht > 0'
#                                 ^ `widht` is not a known name
