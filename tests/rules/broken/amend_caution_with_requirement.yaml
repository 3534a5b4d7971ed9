id: county
version: 1.0.0
extends: aashto-2007
amend:
  checks:
    usual.load: {require: layers > 1}
#   ^ cannot have `require`
