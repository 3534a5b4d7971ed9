# Compressive stress and deflection.
# Each limit is tried 0.1% within, at, and 0.1% beyond. The first designs are the ones that the rest vary.
examples:
  - name: Steel-reinforced expansion bearing by Method A
    design: &steel_a {units: us, type: steel_reinforced, function: expansion, method: A, length: 12, width: 20,
      layers: 5, layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125, hardness: 50, dead_load: 110,
      live_load: 50, rotation: 0.008, movement: 1}
    expect: {verdict: pass}
  - name: Steel-reinforced expansion bearing by Method B
    design: &steel_b {units: us, type: steel_reinforced, function: expansion, method: B, length: 12, width: 20,
      layers: 8, layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125, shear_modulus: 0.15,
      dead_load: 180, live_load: 100, rotation: 0.01, rotation_live: 0.003, movement: 1.5, deck_fixed_along: true}
    expect: {verdict: pass}
  - name: Fixed bearing by Method A
    design: &fixed_a {<<: *steel_a, function: fixed, movement: null, dead_load: 130}
    expect: {verdict: pass}
  - name: Fixed bearing by Method B
    design: &fixed_b {<<: *steel_b, function: fixed, movement: null, dead_load: 240, live_load: 140}
    expect: {verdict: pass}
  - name: Plain pad
    design: &plain {units: us, type: plain, function: expansion, length: 8, width: 24, thickness: 0.75, hardness: 60,
      dead_load: 70, live_load: 25, rotation: 0.006, movement: 0.25}
    expect: {verdict: pass}
  - name: Cotton duck pad
    design: &duck {units: us, type: cotton_duck, function: fixed, length: 6, width: 20, thickness: 1.5,
      dead_load: 140, live_load: 80, rotation: 0.012, rotation_live: 0.004}
    expect: {verdict: pass}
  - name: Fiberglass pad, whose reinforcement is left unchecked
    design: &fiberglass {units: us, type: fiberglass, function: expansion, length: 10, width: 20, layers: 4,
      layer_thickness: 0.5, cover_thickness: 0.25, hardness: 50, dead_load: 80, live_load: 40, rotation: 0.008,
      movement: 0.75}
    expect: {verdict: incomplete, checks: {fiberglass.strength: gap}}

  # Stress
  - name: Method A stress for the shape factor, just within
    design: {<<: *steel_a, dead_load: 120.8}
    expect: {checks: {stress.shape: pass}}
  - name: Method A stress for the shape factor, at the limit
    design: {<<: *steel_a, dead_load: 121}
    expect: {checks: {stress.shape: pass}}
  - name: Method A stress for the shape factor, just beyond
    design: {<<: *steel_a, dead_load: 121.2}
    expect: {checks: {stress.shape: fail}}
  - name: Method A stress for the shape factor when fixed, just within
    design: {<<: *fixed_a, dead_load: 137.9}
    expect: {checks: {stress.shape: pass}}
  - name: Method A stress for the shape factor when fixed, at the limit
    design: {<<: *fixed_a, dead_load: 138.1}
    expect: {checks: {stress.shape: pass}}
  - name: Method A stress for the shape factor when fixed, just beyond
    design: {<<: *fixed_a, dead_load: 138.3}
    expect: {checks: {stress.shape: fail}}
  - name: Method A greatest stress, just within
    design: {<<: *steel_a, dead_load: 189.8}
    expect: {checks: {stress.cap: pass}}
  - name: Method A greatest stress, at the limit
    design: {<<: *steel_a, dead_load: 190}
    expect: {checks: {stress.cap: pass}}
  - name: Method A greatest stress, just beyond
    design: {<<: *steel_a, dead_load: 190.2}
    expect: {checks: {stress.cap: fail}}
  - name: Method A greatest stress when fixed, just within
    design: {<<: *fixed_a, dead_load: 213.7}
    expect: {checks: {stress.cap: pass}}
  - name: Method A greatest stress when fixed, at the limit
    design: {<<: *fixed_a, dead_load: 214}
    expect: {checks: {stress.cap: pass}}
  - name: Method A greatest stress when fixed, just beyond
    design: {<<: *fixed_a, dead_load: 214.3}
    expect: {checks: {stress.cap: fail}}
  - name: A fixed bearing that moves gets no increase
    design: {<<: *fixed_a, movement: 0.25}
    expect: {checks: {stress.shape: fail, anchorage.slip: pass}, ratios: {stress.shape: 1.0526, stress.cap: 0.7500}}
  - name: Nor does one that moves across
    design: {<<: *fixed_b, cross_movement: 0.25}
    expect: {ratios: {stress.shape: 0.8478, stress.cap: 0.9896, stress.live: 0.7856}}
  - name: Method B stress for the shape factor, just within
    design: {<<: *steel_b, dead_load: 347.8}
    expect: {checks: {stress.shape: pass}}
  - name: Method B stress for the shape factor, at the limit
    design: {<<: *steel_b, dead_load: 348.2}
    expect: {checks: {stress.shape: pass}}
  - name: Method B stress for the shape factor, just beyond
    design: {<<: *steel_b, dead_load: 348.6}
    expect: {checks: {stress.shape: fail}}
  - name: Method B greatest stress, just within
    design: {<<: *steel_b, dead_load: 283.6}
    expect: {checks: {stress.cap: pass}}
  - name: Method B greatest stress, at the limit
    design: {<<: *steel_b, dead_load: 284}
    expect: {checks: {stress.cap: pass}}
  - name: Method B greatest stress, just beyond
    design: {<<: *steel_b, dead_load: 284.4}
    expect: {checks: {stress.cap: fail}}
  - name: Method B live stress, just within
    design: {<<: *steel_b, live_load: 178}
    expect: {checks: {stress.live: pass}}
  - name: Method B live stress, at the limit
    design: {<<: *steel_b, live_load: 178.2}
    expect: {checks: {stress.live: pass}}
  - name: Method B live stress, just beyond
    design: {<<: *steel_b, live_load: 178.4}
    expect: {checks: {stress.live: fail}}
  - name: Method B stress for the shape factor when fixed, just within
    design: {<<: *fixed_b, dead_load: 399.5}
    expect: {checks: {stress.shape: pass}}
  - name: Method B stress for the shape factor when fixed, at the limit
    design: {<<: *fixed_b, dead_load: 400}
    expect: {checks: {stress.shape: pass}}
  - name: Method B stress for the shape factor when fixed, just beyond
    design: {<<: *fixed_b, dead_load: 400.5}
    expect: {checks: {stress.shape: fail}}
  - name: Method B greatest stress when fixed, just within
    design: {<<: *fixed_b, dead_load: 279.6}
    expect: {checks: {stress.cap: pass}}
  - name: Method B greatest stress when fixed, at the limit
    design: {<<: *fixed_b, dead_load: 280}
    expect: {checks: {stress.cap: pass}}
  - name: Method B greatest stress when fixed, just beyond
    design: {<<: *fixed_b, dead_load: 280.4}
    expect: {checks: {stress.cap: fail}}
  - name: Method B live stress when fixed, just within
    design: {<<: *fixed_b, live_load: 269.7}
    expect: {checks: {stress.live: pass}}
  - name: Method B live stress when fixed, at the limit
    design: {<<: *fixed_b, live_load: 270}
    expect: {checks: {stress.live: pass}}
  - name: Method B live stress when fixed, just beyond
    design: {<<: *fixed_b, live_load: 270.3}
    expect: {checks: {stress.live: fail}}
  - name: Fiberglass stress for the shape factor, just within
    design: {<<: *fiberglass, dead_load: 86.54}
    expect: {checks: {stress.shape: pass}}
  - name: Fiberglass stress for the shape factor, at the limit
    design: {<<: *fiberglass, dead_load: 86.666666667}
    expect: {checks: {stress.shape: pass}}
  - name: Fiberglass stress for the shape factor, just beyond
    design: {<<: *fiberglass, dead_load: 86.8}
    expect: {checks: {stress.shape: fail}}
  - name: Plain pad greatest stress, just within
    design: {<<: *plain, dead_load: 128.45}
    expect: {checks: {stress.cap: pass}}
  - name: Plain pad greatest stress, at the limit
    design: {<<: *plain, dead_load: 128.6}
    expect: {checks: {stress.cap: pass}}
  - name: Plain pad greatest stress, just beyond
    design: {<<: *plain, dead_load: 128.75}
    expect: {checks: {stress.cap: fail}}
  - name: Fiberglass greatest stress, just within
    design: {<<: *fiberglass, dead_load: 119.84}
    expect: {checks: {stress.cap: pass}}
  - name: Fiberglass greatest stress, at the limit
    design: {<<: *fiberglass, dead_load: 120}
    expect: {checks: {stress.cap: pass}}
  - name: Fiberglass greatest stress, just beyond
    design: {<<: *fiberglass, dead_load: 120.16}
    expect: {checks: {stress.cap: fail}}
  - name: Cotton duck greatest stress, just within
    design: {<<: *duck, dead_load: 279.6}
    expect: {checks: {stress.cap: pass}}
  - name: Cotton duck greatest stress, at the limit
    design: {<<: *duck, dead_load: 280}
    expect: {checks: {stress.cap: pass}}
  - name: Cotton duck greatest stress, just beyond
    design: {<<: *duck, dead_load: 280.4}
    expect: {checks: {stress.cap: fail}}
  - name: Cotton duck live stress, just within
    design: {<<: *duck, live_load: 239.8}
    expect: {checks: {stress.live: pass}}
  - name: Cotton duck live stress, at the limit
    design: {<<: *duck, live_load: 240}
    expect: {checks: {stress.live: pass}}
  - name: Cotton duck live stress, just beyond
    design: {<<: *duck, live_load: 240.2}
    expect: {checks: {stress.live: fail}}

  # Deflection
  - name: Stated strain in a steel-reinforced bearing, just within
    design: {<<: *steel_a, strain_total: 0.06993}
    expect: {checks: {deflection.layer: pass}}
  - name: Stated strain in a steel-reinforced bearing, at the limit
    design: {<<: *steel_a, strain_total: 0.07}
    expect: {checks: {deflection.layer: pass}}
  - name: Stated strain in a steel-reinforced bearing, just beyond
    design: {<<: *steel_a, strain_total: 0.07007}
    expect: {checks: {deflection.layer: fail}}
  - name: Stated strain in a plain pad, just within
    design: {<<: *plain, strain_total: 0.06993}
    expect: {checks: {deflection.layer: pass}}
  - name: Stated strain in a plain pad, at the limit
    design: {<<: *plain, strain_total: 0.07}
    expect: {checks: {deflection.layer: pass}}
  - name: Stated strain in a plain pad, just beyond
    design: {<<: *plain, strain_total: 0.07007}
    expect: {checks: {deflection.layer: fail}}
  - name: Stated strain in a fiberglass pad, just within
    design: {<<: *fiberglass, strain_total: 0.06993}
    expect: {checks: {deflection.layer: pass}}
  - name: Stated strain in a fiberglass pad, at the limit
    design: {<<: *fiberglass, strain_total: 0.07}
    expect: {checks: {deflection.layer: pass}}
  - name: Stated strain in a fiberglass pad, just beyond
    design: {<<: *fiberglass, strain_total: 0.07007}
    expect: {checks: {deflection.layer: fail}}
  - name: Live-load deflection, just within
    design: {<<: *steel_a, layers: 4, strain_live: 0.04995}
    expect: {checks: {deflection.live: pass}}
  - name: Live-load deflection, at the limit
    design: {<<: *steel_a, layers: 4, strain_live: 0.05}
    expect: {checks: {deflection.live: pass}}
  - name: Live-load deflection, just beyond
    design: {<<: *steel_a, layers: 4, strain_live: 0.05005}
    expect: {checks: {deflection.live: warn}}
  - name: Chart strain at 0.5 ksi, hardness 50 and shape factor 3
    design: {<<: *steel_a, hardness: 50, length: 6, width: 6, dead_load: 18, live_load: 0}
    expect: {quantities: {strain_total: 0.06811}}
  - name: Chart strain at 0.5 ksi, hardness 50 and shape factor 4
    design: {<<: *steel_a, hardness: 50, length: 8, width: 8, dead_load: 32, live_load: 0}
    expect: {quantities: {strain_total: 0.04940}}
  - name: Chart strain at 0.5 ksi, hardness 50 and shape factor 5
    design: {<<: *steel_a, hardness: 50, length: 10, width: 10, dead_load: 50, live_load: 0}
    expect: {quantities: {strain_total: 0.03795}}
  - name: Chart strain at 0.5 ksi, hardness 50 and shape factor 6
    design: {<<: *steel_a, hardness: 50, length: 12, width: 12, dead_load: 72, live_load: 0}
    expect: {quantities: {strain_total: 0.02859}}
  - name: Chart strain at 0.5 ksi, hardness 50 and shape factor 9
    design: {<<: *steel_a, hardness: 50, length: 18, width: 18, dead_load: 162, live_load: 0}
    expect: {quantities: {strain_total: 0.02507}}
  - name: Chart strain at 0.5 ksi, hardness 50 and shape factor 12
    design: {<<: *steel_a, hardness: 50, length: 24, width: 24, dead_load: 288, live_load: 0}
    expect: {quantities: {strain_total: 0.02302}}
  - name: Chart strain at 0.5 ksi, hardness 60 and shape factor 3
    design: {<<: *steel_a, hardness: 60, length: 6, width: 6, dead_load: 18, live_load: 0}
    expect: {quantities: {strain_total: 0.06147}}
  - name: Chart strain at 0.5 ksi, hardness 60 and shape factor 4
    design: {<<: *steel_a, hardness: 60, length: 8, width: 8, dead_load: 32, live_load: 0}
    expect: {quantities: {strain_total: 0.04368}}
  - name: Chart strain at 0.5 ksi, hardness 60 and shape factor 5
    design: {<<: *steel_a, hardness: 60, length: 10, width: 10, dead_load: 50, live_load: 0}
    expect: {quantities: {strain_total: 0.03329}}
  - name: Chart strain at 0.5 ksi, hardness 60 and shape factor 6
    design: {<<: *steel_a, hardness: 60, length: 12, width: 12, dead_load: 72, live_load: 0}
    expect: {quantities: {strain_total: 0.02587}}
  - name: Chart strain at 0.5 ksi, hardness 60 and shape factor 9
    design: {<<: *steel_a, hardness: 60, length: 18, width: 18, dead_load: 162, live_load: 0}
    expect: {quantities: {strain_total: 0.02233}}
  - name: Chart strain at 0.5 ksi, hardness 60 and shape factor 12
    design: {<<: *steel_a, hardness: 60, length: 24, width: 24, dead_load: 288, live_load: 0}
    expect: {quantities: {strain_total: 0.02057}}
  - name: Chart strain between shape factors, with hardness 55 read as 50
    design: {<<: *steel_a, hardness: 55}
    expect: {quantities: {strain_total: 0.03418}}
  - name: Chart strain past a shape factor of 12
    design: {<<: *steel_a, layer_thickness: 0.25}
    expect: {quantities: {strain_total: 0.02871}}
  - name: Estimated strain below a shape factor of 3
    design: {<<: *steel_a, layer_thickness: 1.3}
    expect: {quantities: {strain_total: 0.14056}}
  - name: Estimated strain with no hardness
    design: {<<: *steel_a, hardness: null, shear_modulus: 0.1}
    expect: {quantities: {strain_total: 0.01975}}
  - name: Estimated strain by Method B
    design: {<<: *steel_b, hardness: 60}
    expect: {quantities: {strain_total: 0.02305}}
  - name: Estimated strain in a plain pad
    design: {<<: *plain}
    expect: {quantities: {strain_total: 0.03965}}
