examples:
  - name: A bearing by Method B
    design: &pad {units: us, type: steel_reinforced, function: expansion, method: B, length: 12, width: 24, layers: 5,
      layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125, shear_modulus: 0.15, low_temperature_grade: 3,
      dead_load: 180, live_load: 100, rotation: 0.008, rotation_live: 0.002, movement: 1}
    expect: {verdict: pass, checks: {cdot.grade: pass}, ratios: {cdot.height: 0.5333}}
  - name: Low, by Method A, and of grade 2
    design: {<<: *pad, method: A, layers: 2, low_temperature_grade: 2}
    expect: {checks: {cdot.method: fail, cdot.height: fail, cdot.grade: warn}}
  - {name: Method A with approval, design: {<<: *pad, method: A, method_a_approved: true}, expect: {checks: {cdot.method: pass}}}
