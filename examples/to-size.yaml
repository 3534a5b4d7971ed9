# The demands of Tadros, Hanna and Hill's example 1, with the width set by the girder's flange.
# Try `rulecheck select` on it, and `rulecheck size -r aashto-2024`.
units: us
id: NU2000
type: steel_reinforced
function: expansion
method: B
width: 36.8
hardness: 50
dead_load: 150
live_load: 100
rotation: 0.01
rotation_live: 0.005
movement: 1.5
deck_fixed_along: true
