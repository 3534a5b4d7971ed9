id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: type in ("plain", "duck")
#                              ^ `duck` is not a value of `type`
