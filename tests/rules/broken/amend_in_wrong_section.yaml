id: county
version: 1.0.0
extends: aashto-2007
amend:
  quantities:
    method_a_stress_cap: {formula: 1 * ksi}
#   ^ it is under `parameters`
