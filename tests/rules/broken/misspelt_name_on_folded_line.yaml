id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: >
      length <= 5 * inch
      and widht <= 5 * inch
#         ^ did you mean `width`?
