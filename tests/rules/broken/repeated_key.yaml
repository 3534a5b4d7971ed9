id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size: {require: layers > 1}
  county.size: {require: layers > 2}
# ^ `county.size` is repeated
