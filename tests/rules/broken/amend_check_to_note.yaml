id: county
version: 1.0.0
extends: aashto-2007
amend:
  checks:
    stress.cap: {level: note}
#   ^ cannot be amended to `level: note`
