id: county
version: 1.0.0
extends: aashto-2007
amend:
  checks:
    stress.cp: {level: should}
#   ^ did you mean `stress.cap`?
