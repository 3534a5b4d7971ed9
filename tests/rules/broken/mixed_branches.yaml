id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: (length if anchored else area) <= width
#             ^ cannot choose between a length and an area
