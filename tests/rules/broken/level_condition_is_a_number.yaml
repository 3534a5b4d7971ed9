id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size: {require: layers > 1, level: {should: layers}}
#                                                    ^ where true or false is needed
