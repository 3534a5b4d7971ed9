id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
# ^ both a formula and `cases`
    require: layers > 1
    cases: {thin: {when: layers < 3, require: holes == 0}}
