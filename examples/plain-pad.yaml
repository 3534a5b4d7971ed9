# A plain elastomeric pad under a short precast slab span.
# Its strains are estimated, which leaves an item to review: give the manufacturer's figures to clear it.
rules: aashto-2024
units: us
id: Slab seat
type: plain
function: expansion

length: 8
width: 24
thickness: 3/4 in
hardness: 60

dead_load: 65
live_load: 28
min_dead_load: 58
rotation: 0.006 # with the 0.005 rad allowance
movement: 3/16 in
