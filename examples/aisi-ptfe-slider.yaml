# A recessed, lubricated PTFE sheet on a steel-reinforced bearing. The elastomer shears
# until friction at the lowest temperature is overcome, and the sheet takes the rest.
rules: aisi-1996
units: si
id: Abutment slider
type: steel_reinforced
function: expansion
length: 300
width: 500
layers: 6
layer_thickness: 12
cover_thickness: 6
shim_thickness: 3
shear_modulus: 0.9
dead_load: 800
live_load: 400
rotation: 0.006
movement: 150
deck_fixed_along: true
slider: ptfe
ptfe_type: dimpled_lubricated
ptfe_confined: true
ptfe_length: 250
ptfe_width: 400
mating_length: 700
temperature_min: -10
