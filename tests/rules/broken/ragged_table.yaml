id: county
version: 1.0.0
extends: aashto-2007
tables:
  limit:
    keys: [{name: type}, {name: method}]
    rows:
      plain: {A: 1, B: 2}
      pot: {A: 1}
#          ^ each row must list the same
