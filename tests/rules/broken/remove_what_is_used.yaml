id: county
version: 1.0.0
extends: aashto-2007
remove:
  parameters:
    cover_share: {reason: Unused.}
#   ^ still used by layers.cover
