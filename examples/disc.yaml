# A fixed disc bearing. Its deflection and creep are the maker's figures.
rules: aashto-2024
units: us
id: Pier 3
type: disc
function: fixed
disc_diameter: 16
disc_hole_diameter: 4
disc_thickness: 2
disc_hardness: 62
disc_deflection: 0.15
disc_creep: 0.08
disc_plate_thickness: 1.25
limiting_ring_depth: 0.5
seat: concrete
dead_load: 520
live_load: 260
factored_horizontal_load: 110
restraint_capacity: 150
rotation: 0.015
