# The figures were calculated apart from this program.
examples:
  # λ = 7.5 x √(3 x 0.1275 / 450) = 0.21866. Along, B/C = 0.6; across, 1.667.
  - name: A rectangular bearing
    design: &pad {units: us, type: steel_reinforced, function: expansion, method: B, length: 12, width: 20, layers: 8,
      layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125, shear_modulus: 0.15, dead_load: 180, live_load: 100,
      rotation: 0.01, rotation_live: 0.003, movement: 1.5, deck_fixed_along: true}
    expect:
      verdict: pass
      ratios: {strain.axial: 0.3517}
      quantities: {axial_coefficient: 1.345, rotation_coefficient: 0.4935, axial_coefficient_across: 1.126, rotation_coefficient_across: 0.3597}
  - {name: Overloaded, design: {<<: *pad, dead_load: 513}, expect: {checks: {strain.axial: fail}}}
  - {name: Turned the other way, design: {<<: *pad, length: 20, width: 12}, expect: {ratios: {strain.axial: 0.3517}}}
  - name: A round bearing keeps its coefficients
    design: {<<: *pad, length: null, width: null, diameter: 18}
    expect: {quantities: {axial_coefficient: 1.000, rotation_coefficient: 0.375}}
