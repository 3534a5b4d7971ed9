# One of Texas's standard pads. `rulecheck size examples/texas.yaml --standard` finds the smallest that passes.
rules: txdot
units: us
id: Abutment 1
type: steel_reinforced
function: expansion
detail: EE3
dead_load: 130
live_load: 60
rotation: 0.008
superstructure: steel
expansion_length: 180 ft
