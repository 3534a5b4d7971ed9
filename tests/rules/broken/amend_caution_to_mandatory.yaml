id: county
version: 1.0.0
extends: aashto-2007
amend:
  checks:
    usual.load: {level: shall}
#   ^ its level can only be `question`, `caution` or `note`
