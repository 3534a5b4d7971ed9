# A round steel-reinforced bearing by Method B, on a skewed pier.
# It turns and moves in both directions, and is checked for the resultants.
rules: aashto-2024
units: us
id: Pier 3
type: steel_reinforced
function: expansion
method: B
deck_fixed_along: true

diameter: 18
layers: 8
layer_thickness: 1/2 in
cover_thickness: 1/4 in
side_cover: 1/4 in
shim_thickness: 11 ga
shear_modulus: 130 psi

dead_load: 230
live_load: 130
min_dead_load: 200
rotation: 0.009 # with the 0.005 rad allowance
rotation_live: 0.002
cross_rotation: 0.003
movement: 1.5
cross_movement: 0.5
