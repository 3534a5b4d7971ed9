# A plain pad under a short steel span, held by friction alone. Its shape factor limits the stress.
rules: aisi-1996
units: si
id: Abutment pad
type: plain
function: expansion
length: 200
width: 500
thickness: 16
hardness: 60
dead_load: 150
live_load: 50
rotation: 0.003
movement: 3
