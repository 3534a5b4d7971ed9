# A steel-reinforced expansion bearing by Method A, at the abutment of a 100 ft steel span.
# The elastomer is specified by hardness, and the movement is computed from the temperature range.
rules: aashto-2024
units: us
id: Abutment 1
type: steel_reinforced
function: expansion
method: A

length: 12
width: 20
layers: 5
layer_thickness: 1/2 in
cover_thickness: 1/4 in
side_cover: 1/4 in
shim_thickness: 11 ga
hardness: 50

dead_load: 105
live_load: 60
min_dead_load: 90
rotation: 0.008 # with the 0.005 rad allowance
superstructure: steel
expansion_length: 100 ft
temperature_max: 110
temperature_min: -10
