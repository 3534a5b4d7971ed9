# Complete designs, the published worksheet, and each change at its limit.
# Expected values come from the publications or from tests/library/reference/aashto.py, never from this rule set.
examples:
  - name: Steel-reinforced expansion bearing by Method A
    design: &steel_a {units: us, type: steel_reinforced, function: expansion, method: A, length: 12, width: 20,
      layers: 5, layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125, hardness: 50, dead_load: 110,
      live_load: 50, rotation: 0.008, movement: 1}
    expect: {verdict: pass, ratios: {stability.height: 0.9375, stress.shape: 0.7485, shear.deformation: 0.6667}}
  - name: Steel-reinforced expansion bearing by Method B
    design: &steel_b {units: us, type: steel_reinforced, function: expansion, method: B, length: 12, width: 20,
      layers: 8, layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125, shear_modulus: 0.15,
      dead_load: 180, live_load: 100, rotation: 0.01, rotation_live: 0.003, movement: 1.5, deck_fixed_along: true}
    expect: {verdict: pass, ratios: {shear.deformation: 0.6667, strain.combined_along: 0.5782, shim.minimum: 0.5000}}
  - name: Fixed bearing by Method A
    design: &fixed_a {<<: *steel_a, function: fixed, movement: null, dead_load: 130}
    expect: {verdict: pass, ratios: {stability.height: 0.9375, stress.shape: 0.7656, stress.cap: 0.5455}}
  - name: Round expansion bearing by Method A
    design: &round_a {<<: *steel_a, length: null, width: null, diameter: 18, dead_load: 135, live_load: 70,
      rotation: 0.006}
    expect: {verdict: pass, ratios: {stability.height: 0.8333, stress.shape: 0.7538, shear.deformation: 0.6667}}
  - name: Round expansion bearing by Method B
    design: &round_b {<<: *steel_b, length: null, width: null, diameter: 18, dead_load: 240, live_load: 140}
    expect:
      verdict: pass
      ratios: {shear.deformation: 0.6667, stability.buckling_across: 0.6489, strain.combined_along: 0.5312}
  - name: Plain pad
    design: &plain {units: us, type: plain, function: expansion, length: 8, width: 24, thickness: 0.75, hardness: 60,
      dead_load: 70, live_load: 25, rotation: 0.006, movement: 0.25}
    expect: {verdict: pass, ratios: {stress.shape: 0.9515, anchorage.slip: 0.9143, shear.deformation: 0.6667}}
  - name: Cotton duck pad
    design: &duck {units: us, type: cotton_duck, function: fixed, length: 6, width: 20, thickness: 1.5,
      dead_load: 140, live_load: 80, rotation: 0.012, rotation_live: 0.004}
    expect: {verdict: pass, ratios: {stability.height: 0.7500, rotation.live: 0.6545, stress.cap: 0.6111}}
  - name: Fiberglass pad, whose reinforcement is not stated
    design: &fiberglass {units: us, type: fiberglass, function: expansion, length: 10, width: 20, layers: 4,
      layer_thickness: 0.5, cover_thickness: 0.25, hardness: 50, dead_load: 80, live_load: 40, rotation: 0.008,
      movement: 0.75}
    expect:
      verdict: incomplete
      checks: {fiberglass.strength: missing}
      ratios: {stress.shape: 0.7579, stability.height: 0.7500, stress.cap: 0.6000}

  # Published example
  - name: The Method A worksheet
    design: {units: us, type: steel_reinforced, function: expansion, method: A, length: 12, width: 25, layers: 5,
      layer_thickness: 0.5, cover_thickness: 0.125, shim_thickness: 0.125, hardness: 50, dead_load: 102,
      live_load: 43, thermal_coefficient: 0.000006, expansion_length: 900, temperature_max: 100, temperature_min: -20,
      creep_movement: 0.21, shrinkage_movement: 0.07, shortening_movement: 0, live_movement: 0.01, strain_live: 0.005,
      strain_dead: 0.0175, strain_total: 0.026}
    expect:
      verdict: pass
      ratios: {method.scope: 0.5976, stress.shape: 0.5020, anchorage.slip: 0.7422, stability.height: 0.8750}
      quantities: {shape_factor: 8.1081, movement: 1.0676, total_height: 3.50, deflection_live: 0.01375,
        deflection_long_term: 0.0602}

  # Stress
  - name: Plain pad stress for the shape factor, just within
    design: {<<: *plain, dead_load: 74.74}
    expect: {checks: {stress.shape: pass}}
  - name: Plain pad stress for the shape factor, at the limit
    design: {<<: *plain, dead_load: 74.84}
    expect: {checks: {stress.shape: pass}}
  - name: Plain pad stress for the shape factor, just beyond
    design: {<<: *plain, dead_load: 74.94}
    expect: {checks: {stress.shape: fail}}
  - name: Fiberglass stress for the shape factor, just within
    design: {<<: *fiberglass, dead_load: 118.2}
    expect: {checks: {stress.shape: pass}}
  - name: Fiberglass stress for the shape factor, at the limit
    design: {<<: *fiberglass, dead_load: 118.333333333}
    expect: {checks: {stress.shape: pass}}
  - name: Fiberglass stress for the shape factor, just beyond
    design: {<<: *fiberglass, dead_load: 118.5}
    expect: {checks: {stress.shape: fail}}
  - name: Fiberglass greatest stress, just within
    design: {<<: *fiberglass, dead_load: 159.8}
    expect: {checks: {stress.cap: pass}}
  - name: Fiberglass greatest stress, at the limit
    design: {<<: *fiberglass, dead_load: 160}
    expect: {checks: {stress.cap: pass}}
  - name: Fiberglass greatest stress, just beyond
    design: {<<: *fiberglass, dead_load: 160.2}
    expect: {checks: {stress.cap: fail}}
  - name: A fixed plain pad gets no increase
    design: {<<: *plain, function: fixed, movement: null, dead_load: 80}
    expect: {checks: {stress.shape: fail}, ratios: {stress.shape: 1.0517}}

  # Deflection
  - name: Stated strain in a steel-reinforced bearing, just within
    design: {<<: *steel_a, strain_total: 0.0899}
    expect: {checks: {deflection.layer: pass}}
  - name: Stated strain in a steel-reinforced bearing, at the limit
    design: {<<: *steel_a, strain_total: 0.09}
    expect: {checks: {deflection.layer: pass}}
  - name: Stated strain in a steel-reinforced bearing, just beyond
    design: {<<: *steel_a, strain_total: 0.0901}
    expect: {checks: {deflection.layer: fail}}
  - name: Stated strain in a plain pad, just within
    design: {<<: *plain, strain_total: 0.0899}
    expect: {checks: {deflection.layer: pass}}
  - name: Stated strain in a plain pad, at the limit
    design: {<<: *plain, strain_total: 0.09}
    expect: {checks: {deflection.layer: pass}}
  - name: Stated strain in a plain pad, just beyond
    design: {<<: *plain, strain_total: 0.0901}
    expect: {checks: {deflection.layer: fail}}
  - name: Estimated strain in a plain pad
    design: {<<: *plain}
    expect: {quantities: {strain_total: 0.04956}}

  # Rotation
  - name: Method A has no uplift check
    design: {<<: *steel_a, rotation: 0.03}
    expect: {checks: {rotation.uplift_along: not_applicable, rotation.uplift_across: not_applicable}}
  - name: A round bearing has no uplift check
    design: {<<: *round_a, rotation: 0.03}
    expect: {checks: {rotation.uplift_along: not_applicable, rotation.uplift_across: not_applicable}}
  - name: A plain pad has no uplift check
    design: {<<: *plain, rotation: 0.03}
    expect: {checks: {rotation.uplift_along: not_applicable, rotation.uplift_across: not_applicable}}
  - name: A round plain pad has no uplift check
    design: {<<: *plain, rotation: 0.03, length: null, width: null, diameter: 12}
    expect: {checks: {rotation.uplift_along: not_applicable, rotation.uplift_across: not_applicable}}
  - name: Fiberglass has no uplift check
    design: {<<: *fiberglass, rotation: 0.03}
    expect: {checks: {rotation.uplift_along: not_applicable, rotation.uplift_across: not_applicable}}
  - name: Round fiberglass has no uplift check
    design: {<<: *fiberglass, rotation: 0.03, length: null, width: null, diameter: 14}
    expect: {checks: {rotation.uplift_along: not_applicable, rotation.uplift_across: not_applicable}}
  - name: Cotton duck keeps its uplift checks
    design: {<<: *duck, rotation: 0.03, cross_rotation: 0.01}
    expect: {checks: {rotation.uplift_along: fail, rotation.uplift_across: fail}}
