# A cotton duck pad at the fixed end of a precast girder.
# The live part of the rotation has a limit of its own, so it is stated.
rules: aashto-2024
units: us
id: Pier 1
type: cotton_duck
function: fixed

length: 6
width: 24
thickness: 1.5

dead_load: 130
live_load: 80
rotation: 0.012 # with the 0.005 rad allowance
rotation_live: 0.004
