id: county
version: 1.0.0
extends: aashto-2007
amend:
  rivals:
    movement: {level: {}}
#              ^ must have `should` or `impossible`
