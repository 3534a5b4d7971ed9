units: us
id: Abutment
type: steel_reinforced
function: expansion
method: A
length: 15
width: 15
layers: 8
layer_thickness: 0.419
cover_thickness: 1/4 in
shim_thickness: 14 ga
outer_shim_thickness: 3/16 in
hardness: 50
dead_load: 78.4
live_load: 92
min_dead_load: 68
rotation: 0.0121
superstructure: steel
expansion_length: 120 ft
temperature_max: 120
temperature_min: 20
claimed:
  shape_factor: 8.95
  stress_total: 0.76
