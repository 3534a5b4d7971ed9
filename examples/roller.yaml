# A single roller between flat plates.
rules: aashto-2024
units: us
id: Pier 1
type: roller
function: expansion
contact_diameter: 10
width: 24
steel_yield: 50
dead_load: 85
live_load: 55
movement: 1.5
