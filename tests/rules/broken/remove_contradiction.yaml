id: county
version: 1.0.0
extends: aashto-2007
remove:
  checks:
    plan: {reason: Ours.}
#   ^ no overlay can amend or remove
