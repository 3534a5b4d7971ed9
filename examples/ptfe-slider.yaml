# A recessed PTFE sheet on a steel-reinforced bearing. The pad shears until friction is overcome.
rules: aashto-2024
units: us
id: Abutment 1
type: steel_reinforced
function: expansion
method: A
length: 12
width: 20
layers: 4
layer_thickness: 0.5
cover_thickness: 0.25
side_cover: 0.25
shim_thickness: 0.1196
hardness: 60
dead_load: 160
live_load: 80
rotation: 0.008
movement: 5
slider: ptfe
ptfe_type: dimpled_lubricated
ptfe_confined: true
ptfe_length: 9
ptfe_width: 16
ptfe_thickness: 3/16
mating_length: 22
mating_thickness: 0.125
temperature_min: 10
