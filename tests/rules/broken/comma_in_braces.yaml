id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size: {title: Size, in plan, require: layers > 1}
#                            ^ put a value in quotes
