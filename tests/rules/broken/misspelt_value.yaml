id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: type == "steel_reinfroced"
#                    ^ is not a value of `type`; did you mean `steel_reinforced`?
