id: county
version: 1.0.0
extends: aashto-2007
amend:
  quantities:
    total_height: {formula: area}
#                           ^ must be a length, and this is an area
