# Complete designs, the published example, and the changes to Method A.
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
  - name: Fixed bearing by Method B
    design: &fixed_b {<<: *steel_b, function: fixed, movement: null, dead_load: 240, live_load: 140}
    expect:
      verdict: pass
      ratios: {strain.combined_along: 0.6701, strain.combined_across: 0.5917, shim.service: 0.5278}
  - name: Round expansion bearing by Method A
    design: &round_a {<<: *steel_a, length: null, width: null, diameter: 18, dead_load: 135, live_load: 70,
      rotation: 0.006}
    expect: {verdict: pass, ratios: {stability.height: 0.8333, stress.shape: 0.7538, rotation.uplift_along: 0.7058}}
  - name: Round expansion bearing by Method B
    design: &round_b {<<: *steel_b, length: null, width: null, diameter: 18, dead_load: 240, live_load: 140}
    expect:
      verdict: pass
      ratios: {shear.deformation: 0.6667, stability.buckling_across: 0.6489, strain.combined_along: 0.5312}
  - name: Plain pad
    design: &plain {units: us, type: plain, function: expansion, length: 8, width: 24, thickness: 0.75, hardness: 60,
      dead_load: 70, live_load: 25, rotation: 0.006, movement: 0.25}
    expect: {verdict: pass, ratios: {anchorage.slip: 0.9143, shear.deformation: 0.6667, stress.cap: 0.6185}}
  - name: Cotton duck pad
    design: &duck {units: us, type: cotton_duck, function: fixed, length: 6, width: 20, thickness: 1.5,
      dead_load: 140, live_load: 80, rotation: 0.012, rotation_live: 0.004}
    expect: {verdict: pass, ratios: {stability.height: 0.7500, rotation.live: 0.6545, stress.cap: 0.6111}}

  # Published example
  - name: Tadros example 1
    design: {units: us, type: steel_reinforced, function: expansion, method: B, length: 5.5, width: 36.8, layers: 11,
      layer_thickness: 0.25, cover_thickness: 0.125, shim_thickness: 0.1046, hardness: 50, dead_load: 150,
      live_load: 100, rotation: 0.01, rotation_live: 0.005, movement: 1.5, deck_fixed_along: true}
    expect:
      verdict: pass
      checks: {material.specified: warn}
      ratios: {strain.combined_along: 0.6500, stability.buckling_along: 0.9462}
      quantities: {shape_factor: 9.57, stress_total: 1.235, buckling_a_along: 0.92}
    note: The paper prints a shape factor of 9.9 and a strain sum of 2.56, taking the live load as static.

  # Material and shims
  - name: A specified shear modulus varies by 15%
    design: {<<: *steel_b}
    expect: {checks: {material.specified: pass}, quantities: {shear_modulus_min: 0.1275, shear_modulus_max: 0.1725}}
  - name: Method B with only a hardness
    design: {<<: *steel_b, shear_modulus: null, hardness: 60}
    expect: {checks: {material.specified: warn}}
  - name: Least shim, just within
    design: {<<: *steel_a, shim_thickness: 0.06256}
    expect: {checks: {shim.minimum: pass}}
  - name: Least shim, at the limit
    design: {<<: *steel_a, shim_thickness: 0.0625}
    expect: {checks: {shim.minimum: pass}}
  - name: Least shim, just beyond
    design: {<<: *steel_a, shim_thickness: 0.06244}
    expect: {checks: {shim.minimum: fail}}
  - name: Thin outer shims
    design: {<<: *steel_a, outer_shim_thickness: 0.0598}
    expect: {checks: {shim.minimum: fail}}

  # Method A, with each limit tried 0.1% within, at, and 0.1% beyond
  - name: Method A stress for the shape factor, just within
    design: {<<: *steel_a, dead_load: 163.5}
    expect: {checks: {stress.shape: pass}}
  - name: Method A stress for the shape factor, at the limit
    design: {<<: *steel_a, dead_load: 163.75}
    expect: {checks: {stress.shape: pass}}
  - name: Method A stress for the shape factor, just beyond
    design: {<<: *steel_a, dead_load: 164}
    expect: {checks: {stress.shape: fail}}
  - name: Method A stress for the shape factor when fixed, just within
    design: {<<: *fixed_a, dead_load: 184.9}
    expect: {checks: {stress.shape: pass}}
  - name: Method A stress for the shape factor when fixed, at the limit
    design: {<<: *fixed_a, dead_load: 185.125}
    expect: {checks: {stress.shape: pass}}
  - name: Method A stress for the shape factor when fixed, just beyond
    design: {<<: *fixed_a, dead_load: 185.4}
    expect: {checks: {stress.shape: fail}}
  - name: Method A greatest stress, just within
    design: {<<: *steel_a, dead_load: 249.7}
    expect: {checks: {stress.cap: pass}}
  - name: Method A greatest stress, at the limit
    design: {<<: *steel_a, dead_load: 250}
    expect: {checks: {stress.cap: pass}}
  - name: Method A greatest stress, just beyond
    design: {<<: *steel_a, dead_load: 250.3}
    expect: {checks: {stress.cap: fail}}
  - name: Method A greatest stress when fixed, just within
    design: {<<: *fixed_a, dead_load: 279.7}
    expect: {checks: {stress.cap: pass}}
  - name: Method A greatest stress when fixed, at the limit
    design: {<<: *fixed_a, dead_load: 280}
    expect: {checks: {stress.cap: pass}}
  - name: Method A greatest stress when fixed, just beyond
    design: {<<: *fixed_a, dead_load: 280.3}
    expect: {checks: {stress.cap: fail}}
  - name: Scope of Method A, just within
    design: {<<: *steel_a, layer_thickness: 0.32656}
    expect: {checks: {method.scope: pass}}
  - name: Scope of Method A, at the limit
    design: {<<: *steel_a, layer_thickness: 0.32639560492}
    expect: {checks: {method.scope: fail}}
  - name: Scope of Method A, just beyond
    design: {<<: *steel_a, layer_thickness: 0.3262}
    expect: {checks: {method.scope: fail}}
  - name: Method A still checks uplift
    design: {<<: *steel_a, rotation: 0.012}
    expect: {checks: {rotation.uplift_along: pass}, ratios: {rotation.uplift_along: 0.8424}}
  - name: Method B no longer checks stress, uplift or edge compression
    design: {<<: *steel_b}
    expect:
      checks: {stress.shape: not_applicable, stress.cap: not_applicable, stress.live: not_applicable,
        rotation.uplift_along: not_applicable, rotation.uplift_across: not_applicable,
        rotation.edge_along: not_applicable, rotation.edge_across: not_applicable, method.scope: not_applicable}
