id: county
version: 1.0.0
extends: aashto-2007
remove:
  checks:
    deflection.lives: {reason: Jointless.}
#   ^ did you mean `deflection.live`?
