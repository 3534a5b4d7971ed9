# A plain neoprene levelling pad under the bearing plate of a short precast girder, at an
# integral abutment in Nevada. Shear keys carry the wind and the earthquake.
units: us
rules: ndot-2008
id: Abutment 2
type: plain
function: fixed

length: 8
width: 24
thickness: 3/4 in
elastomer: neoprene
hardness: 50
low_temperature_grade: 3
seat: concrete
edge_distance: 4

dead_load: 40
live_load: 25
rotation: 0.009           # with the allowance

superstructure: precast
plate_length: 11
plate_width: 26
plate_thickness: 1.75
slope: 0.5%
shear_keys: true
