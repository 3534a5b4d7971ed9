# A self-lubricating bronze plate on its own, as under an older beam.
rules: aashto-2024
units: us
id: Abutment 1
type: sliding_plate
function: expansion
slider: bronze
bronze_alloy: C90500
bronze_self_lubricating: true
ptfe_length: 6
ptfe_width: 12
mating_length: 10
dead_load: 60
live_load: 50
movement: 1.5
