# A maker's test results for a steel-reinforced bearing with a PTFE slider, audited beside
# its design. The results are made up.
rules: acceptance-tests
units: si
id: Lot 1
type: steel_reinforced
function: expansion
method: B
length: 300
width: 500
layers: 6
layer_thickness: 12
cover_thickness: 6
shim_thickness: 3
shear_modulus: 0.9
dead_load: 800
live_load: 400
rotation: 0.006
movement: 150
deck_fixed_along: true
slider: ptfe
ptfe_type: dimpled_lubricated
ptfe_confined: true
ptfe_length: 250
ptfe_width: 400
mating_length: 700
temperature_min: -10

# The certificate
low_temperature_grade: 4
measured_shear_modulus: 0.95
cold_stiffness_ratio: 2.5
proof_load: 1900
proof_holds: 2
proof_hold_time: 6 min
long_hold_time: 16 h
defects: false
high_stress: true
design_friction: 0.04
first_cycle_friction: 0.05
later_cycle_friction: 0.03
friction_cycles: 120
