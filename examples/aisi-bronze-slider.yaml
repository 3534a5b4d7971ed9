# A self-lubricating bronze plate, curved on one face to rotate and flat on the other to slide.
# ptfe_length and ptfe_width give the size of the flat face, whatever it is made of.
rules: aisi-1996
units: si
id: Abutment slider
type: cylindrical
function: expansion
curved_surface: bronze
radius: 300
length: 250
width: 400
slider: bronze
bronze_self_lubricating: true
ptfe_length: 250
ptfe_width: 400
dead_load: 900
live_load: 400
factored_dead_load: 1125
factored_horizontal_load: 130
rotation: 0.02
movement: 75
