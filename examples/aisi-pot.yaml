# A fixed pot bearing with three flat brass rings. With no factored load stated, the wall
# is checked for twice the service load.
rules: aisi-1996
units: si
id: Pier 3
type: pot
function: fixed
pot_diameter: 500
pad_thickness: 36
hardness: 60
ring_type: flat
rings: 3
ring_width: 12
ring_thickness: 3
piston_thickness: 35
rim_thickness: 8
rim_clearance: 0.8
wall_thickness: 40
base_thickness: 40
seat: concrete
steel_yield: 345
dead_load: 3000
live_load: 1200
horizontal_load: 300
rotation: 0.02
