# Complete designs, and the limits that stay as they were in the 7th edition.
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
  - name: A 1/16 in shim is still enough
    design: {<<: *steel_a, shim_thickness: 0.0625}
    expect: {verdict: pass, checks: {shim.minimum: pass}}
  - name: Covers are still held to 70% of a layer
    design: {<<: *steel_b, layer_thickness: 0.375, cover_thickness: 0.3125}
    expect: {checks: {layers.cover: fail}, ratios: {layers.cover: 1.1905}}
