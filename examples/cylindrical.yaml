# A bronze plate, curved on one face to turn and flat on the other to slide. The `ptfe_` sizes are the flat face's.
rules: aashto-2024
units: us
id: Abutment 2
type: cylindrical
function: expansion
curved_surface: bronze
radius: 12
length: 10
width: 18
slider: bronze
bronze_alloy: C91100
bronze_self_lubricating: true
ptfe_length: 10
ptfe_width: 18
ptfe_thickness: 0.75
mating_length: 17
mating_thickness: 0.75
dead_load: 200
live_load: 90
horizontal_load: 20
factored_rotation: 0.025
movement: 3
