# A fixed cotton duck pad under a precast girder, by the University of Washington's criteria.
# They allow twice the stress that Nebraska does, so this pad fails under `ndor-cdp`.
units: us
rules: uw-cdp
id: Pier 2
type: cotton_duck
function: fixed

length: 5
width: 24
thickness: 1

dead_load: 150
live_load: 100
rotation: 0.012           # with the allowance
rotation_live: 0.004
