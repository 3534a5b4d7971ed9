id: county
version: 1.0.0
extends: aashto-2007
amend:
  quantities:
    area: {formula: service_load / stress_total}
#                   ^ area -> stress_total -> area
