# A fiberglass-reinforced pad. The strength of its reinforcement is the maker's figure.
rules: aashto-2024
units: us
id: Abutment 1
type: fiberglass
function: expansion
length: 10
width: 20
layers: 4
layer_thickness: 0.5
cover_thickness: 0.25
hardness: 50
fiberglass_strength: 1.6
dead_load: 80
live_load: 40
rotation: 0.008
movement: 0.75
