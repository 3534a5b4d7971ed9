id: county
version: 1.0.0
extends: aashto-2007
quantities:
  area: {formula: length * width}
# ^ `area` is already defined
