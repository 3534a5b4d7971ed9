id: county
version: 1.0.0
extends: aashto-2007
amend:
  inputs:
    method: {default: C}
#                     ^ `C` is not one of its values
