id: county
version: 1.0.0
extends: aashto-2007
tables:
  limit:
    keys: [{name: hardness, between: below}]
#                 ^ both `between` and `beyond`
    rows: {50: 1, 60: 2}
