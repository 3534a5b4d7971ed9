# It has both service and factored actions, so try `rulecheck compare` with `-r aashto-2024 -r en-1337-3`.
rules: en-1337-3
units: si
id: Pier 1
type: steel_reinforced
function: expansion
method: B
seat: concrete
length: 350
width: 500
layers: 7
layer_thickness: 12
cover_thickness: 2.5
side_cover: 7
shim_thickness: 4
shear_modulus: 0.9
deck_fixed_along: true
deck_fixed_across: true
dead_load: 1000
live_load: 450
rotation: 0.006
rotation_live: 0.001
movement: 30
factored_load: 2025
factored_min_load: 1000
factored_rotation: 0.007
factored_movement: 42
