# A fixed pad with every part that holds it described, from the girder down to the concrete.
rules: aashto-2024
units: us
id: Pier 1
type: steel_reinforced
function: fixed
method: A
length: 12
width: 20
layers: 4
layer_thickness: 0.5
cover_thickness: 0.25
side_cover: 0.25
shim_thickness: 11 ga
hardness: 50
dead_load: 110
live_load: 70
rotation: 0.009
factored_horizontal_load: 35
flange_width: 16
weld_size: 5/16
weld_length: 24
plate_length: 14
plate_width: 22
plate_thickness: 1.5
masonry_length: 14
masonry_width: 28
masonry_thickness: 1.25
anchor_bolts: 4
anchor_diameter: 1
anchor_grade: 55
concrete_strength: 4
seismic_zone: 1
seismic_acceleration: 0.12
unit_dead_load: 1400
fixed_bearings: 5
