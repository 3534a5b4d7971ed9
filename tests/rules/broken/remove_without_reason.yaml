id: county
version: 1.0.0
extends: aashto-2007
remove:
  checks:
    deflection.live: {}
#   ^ `reason` is needed
