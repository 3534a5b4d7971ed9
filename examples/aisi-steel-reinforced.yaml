# A steel-reinforced expansion bearing. The deck is held along the girder at another support.
rules: aisi-1996
units: si
id: Pier 2
type: steel_reinforced
function: expansion
length: 300
width: 500
layers: 8
layer_thickness: 12
cover_thickness: 6
shim_thickness: 3
shear_modulus: 0.9
dead_load: 800
live_load: 400
rotation: 0.01
movement: 40
deck_fixed_along: true
