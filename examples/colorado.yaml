# A steel-reinforced bearing to Colorado's policy.
rules: cdot
units: us
id: Pier 1
type: steel_reinforced
function: expansion
method: B
length: 12
width: 24
layers: 5
layer_thickness: 0.5
cover_thickness: 0.25
side_cover: 0.25
shim_thickness: 0.125
shear_modulus: 0.15
low_temperature_grade: 3
dead_load: 180
live_load: 100
rotation: 0.008
rotation_live: 0.002
movement: 1
