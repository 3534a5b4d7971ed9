# A fixed spherical bearing on woven PTFE. Its curve alone resists the lateral load.
rules: aisi-1996
units: si
id: Pier 3
type: spherical
function: fixed
curved_surface: ptfe
ptfe_type: woven
radius: 450
diameter: 500
dead_load: 2800
live_load: 1400
factored_dead_load: 3500
factored_horizontal_load: 350
rotation: 0.03
temperature_min: -20
