# A guided disc bearing in Washington, with its plates and anchor rods. Its deflection and creep are the maker's figures.
rules: wsdot
units: us
id: Pier 2
type: disc
function: expansion

disc_diameter: 15
disc_thickness: 2
disc_hardness: 62
disc_deflection: 0.15
disc_creep: 0.08
disc_plate_thickness: 1.25

slider: ptfe
ptfe_type: dimpled_lubricated
ptfe_confined: true
ptfe_diameter: 16.5
ptfe_thickness: 3/16 in
mating_length: 26
mating_width: 19
mating_thickness: 1/8 in
guided: true
guide_clearance: 3/16 in
restraint_capacity: 170   # of the guides, against 20% of the service load

plate_length: 28
plate_width: 24
plate_thickness: 1.5
flange_width: 20
seat: plate
masonry_length: 24
masonry_width: 24
masonry_thickness: 2
concrete_strength: 4
anchor_bolts: 4
anchor_diameter: 1.5
anchor_grade: 105

dead_load: 540
live_load: 255
factored_horizontal_load: 100
rotation: 0.012
movement: 3
temperature_min: 0
