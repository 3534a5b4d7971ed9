# A fiberglass-reinforced pad that takes 15 mm of movement. The covers count only in its height.
rules: aisi-1996
units: si
id: Abutment pad
type: fiberglass
function: expansion
length: 200
width: 400
layers: 4
layer_thickness: 12
cover_thickness: 3
hardness: 55
dead_load: 200
live_load: 80
rotation: 0.01
movement: 15
