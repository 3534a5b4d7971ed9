# A fixed spherical bearing on woven PTFE. Its curve alone resists the lateral load.
rules: aashto-2024
units: us
id: Pier 3
type: spherical
function: fixed
curved_surface: ptfe
ptfe_type: woven
ptfe_thickness: 3/32
radius: 18
diameter: 20
dead_load: 630
live_load: 320
horizontal_load: 50
factored_rotation: 0.03
temperature_min: 0
