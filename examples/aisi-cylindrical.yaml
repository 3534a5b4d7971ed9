# A fixed cylindrical bearing on a recessed PTFE sheet. Its axis lies across the girder.
rules: aisi-1996
units: si
id: Pier 1
type: cylindrical
function: fixed
curved_surface: ptfe
ptfe_type: unfilled
ptfe_confined: true
radius: 350
length: 300
width: 400
dead_load: 1800
live_load: 900
factored_dead_load: 2250
factored_horizontal_load: 250
rotation: 0.03
temperature_min: -20
