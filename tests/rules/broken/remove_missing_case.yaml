id: county
version: 1.0.0
extends: aashto-2007
remove:
  checks:
    stress.live/plain: {reason: Unused.}
#   ^ has no case `plain`
