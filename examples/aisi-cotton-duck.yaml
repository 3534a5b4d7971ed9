# A fixed cotton duck pad. Duck is harder than the hardness table goes, so the rotation
# check needs a shear modulus. The one here is for illustration: use the maker's.
rules: aisi-1996
units: si
id: Fixed pad
type: cotton_duck
function: fixed
length: 120
width: 400
thickness: 38
shear_modulus: 2
dead_load: 300
live_load: 120
rotation: 0.005
