id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: type == plain
#                    ^ put a word in quotes: `"plain"`
