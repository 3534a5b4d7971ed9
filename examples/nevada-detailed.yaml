# An expansion bearing at the abutment of a 120 ft steel girder span in Nevada, with all that
# the manual asks for: plate, slots, bolts, wind and earthquake. It passes on every edition.
units: us
rules: aashto-2024+ndot-2008
id: Abutment 1
type: steel_reinforced
function: expansion
method: A

length: 12
width: 20
layers: 5
layer_thickness: 1/2 in
cover_thickness: 1/4 in
shim_thickness: 11 ga
side_cover: 1/4 in
elastomer: neoprene
hardness: 50
low_temperature_grade: 3
seat: concrete
edge_distance: 4

dead_load: 90
live_load: 65
min_dead_load: 78
rotation_dead: 0.002      # the allowance of 0.005 rad is added to these two
rotation_live: 0.004

superstructure: steel     # the movement is computed, at 80% of the thermal range
expansion_length: 120 ft
temperature_max: 120
temperature_min: 20

plate_length: 15
plate_width: 28
plate_thickness: 1.75     # at the thin edge
slope: 2%
plate_beveled: true
rotation_movement: 0.3
slot_length: 4

anchor_bolts: 2
anchor_diameter: 1
anchor_strength: 75
anchor_hole_diameter: 1.25
anchor_girder_distance: 2.5
anchor_pad_clearance: 1

wind_structure: 31        # for the whole abutment
wind_live: 6
girders: 5
site_coefficient: 1.2
acceleration_coefficient: 0.15
