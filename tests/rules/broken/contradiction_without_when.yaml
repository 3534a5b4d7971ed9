id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size: {level: impossible}
# ^ has no `when`
