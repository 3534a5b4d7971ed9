id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size: {require: layers > 1, level: {should: is_round}, only_warns: anchored}
#                                                                           ^ has both
