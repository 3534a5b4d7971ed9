# A steel-reinforced expansion bearing under a 160 ft Nebraska NU girder, by Method B. It is as
# wide as the flange allows, to keep the girder stable during erection.
units: us
rules: aashto-2024+ndor-srep+girder-stability
id: Abutment 1
type: steel_reinforced
function: expansion
method: B

length: 9
width: 36.8
layers: 6
layer_thickness: 1/2 in
cover_thickness: 1/4 in
shim_thickness: 12 ga
side_cover: 1/4 in
shear_modulus: 110 psi
recess: 1/8 in

dead_load: 150
live_load: 100
rotation: 0.01            # with the allowance
rotation_live: 0.004
movement: 1.5
deck_fixed_along: true    # at the other end of the span

flange_width: 38.3
girder_length: 160 ft
sweep: 1.25
