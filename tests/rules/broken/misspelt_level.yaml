id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size: {level: shal, require: layers > 1}
#                      ^ did you mean `shall`?
