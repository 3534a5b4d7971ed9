id: county
version: 1.0.0
extends: aashto-2007
amend:
  parameters:
    method_a_stress_cap: {value: 0.8}
#                                ^ must be a stress, and this is a plain number
