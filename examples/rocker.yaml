# A rocker on a flat plate. The yield stress is that of the weaker steel.
rules: aashto-2024
units: us
id: Pier 1
type: rocker
function: expansion
contact_diameter: 24
width: 20
steel_yield: 36
dead_load: 90
live_load: 60
movement: 1.5
