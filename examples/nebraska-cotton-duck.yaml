# A cotton duck expansion pad under a Nebraska NU girder. A PTFE sheet on the pad slides
# against a stainless plate, and takes the movement.
units: us
rules: ndor-cdp
id: Abutment 1
type: cotton_duck
function: expansion

length: 5
width: 36.8               # the 38.3 in flange, less its chamfers
thickness: 1
recess: 1/8 in

dead_load: 150
live_load: 100
rotation: 0.01            # with the allowance
rotation_live: 0.004
movement: 3

slider: ptfe
ptfe_type: unfilled
ptfe_thickness: 3/32 in
mating_length: 12
mating_width: 38
mating_thickness: 14 ga
