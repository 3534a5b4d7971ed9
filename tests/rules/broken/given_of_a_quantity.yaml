id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: given(area)
#                  ^ `given` takes the name of one input
