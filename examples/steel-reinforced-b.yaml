# A steel-reinforced expansion bearing by Method B, under a precast girder that is fixed at its far end.
# Method B specifies the elastomer by shear modulus, and needs the live part of the rotation.
rules: aashto-2024
units: us
id: Pier 2
type: steel_reinforced
function: expansion
method: B
deck_fixed_along: true

length: 12
width: 22
layers: 8
layer_thickness: 1/2 in
cover_thickness: 1/4 in
side_cover: 1/4 in
shim_thickness: 11 ga
shear_modulus: 150 psi

dead_load: 210
live_load: 110
min_dead_load: 180
rotation_dead: 0.002
rotation_live: 0.003 # the 0.005 rad allowance is added to these two
superstructure: precast
expansion_length: 140 ft
temperature_max: 90
temperature_min: 0
creep_movement: 0.45
shrinkage_movement: 0.3
