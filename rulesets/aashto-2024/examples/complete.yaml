# Complete designs, and each change at its limit.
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
    expect: {verdict: pass, ratios: {shear.deformation: 0.6667, shim.minimum: 0.5976, strain.combined_along: 0.5782}}
  - name: Fixed bearing by Method A
    design: &fixed_a {<<: *steel_a, function: fixed, movement: null, dead_load: 130}
    expect: {verdict: pass, ratios: {stability.height: 0.9375, stress.shape: 0.7656, shim.minimum: 0.5976}}
  - name: Round expansion bearing by Method A
    design: &round_a {<<: *steel_a, length: null, width: null, diameter: 18, dead_load: 135, live_load: 70,
      rotation: 0.006}
    expect: {verdict: pass, ratios: {stability.height: 0.8333, stress.shape: 0.7538, shear.deformation: 0.6667}}
  - name: Round expansion bearing by Method B
    design: &round_b {<<: *steel_b, length: null, width: null, diameter: 18, dead_load: 240, live_load: 140}
    expect:
      verdict: pass
      ratios: {shear.deformation: 0.6667, stability.buckling_across: 0.6489, shim.minimum: 0.5976}
  - name: Plain pad
    design: &plain {units: us, type: plain, function: expansion, length: 8, width: 24, thickness: 0.75, hardness: 60,
      dead_load: 70, live_load: 25, rotation: 0.006, movement: 0.25}
    expect: {verdict: pass, ratios: {stress.shape: 0.9515, anchorage.slip: 0.9143, shear.deformation: 0.6667}}
  - name: Cotton duck pad
    design: &duck {units: us, type: cotton_duck, function: fixed, length: 6, width: 20, thickness: 1.5,
      dead_load: 140, live_load: 80, rotation: 0.012, rotation_live: 0.004}
    expect: {verdict: pass, ratios: {stability.height: 0.7500, rotation.live: 0.6545, stress.cap: 0.6111}}

  # Shims and covers
  - name: Least shim, just within
    design: {<<: *steel_a, shim_thickness: 0.07477}
    expect: {checks: {shim.minimum: pass}}
  - name: Least shim, at the limit
    design: {<<: *steel_a, shim_thickness: 0.0747}
    expect: {checks: {shim.minimum: pass}}
  - name: Least shim, just beyond
    design: {<<: *steel_a, shim_thickness: 0.07463}
    expect: {checks: {shim.minimum: fail}}
  - name: Cover on thick layers, just within
    design: {<<: *steel_a, cover_thickness: 0.3497}
    expect: {checks: {layers.cover: pass}}
  - name: Cover on thick layers, at the limit
    design: {<<: *steel_a, cover_thickness: 0.35}
    expect: {checks: {layers.cover: pass}}
  - name: Cover on thick layers, just beyond
    design: {<<: *steel_a, cover_thickness: 0.3503}
    expect: {checks: {layers.cover: fail}}
  - name: Cover on thin layers, just within
    design: {<<: *steel_b, layer_thickness: 0.375, cover_thickness: 0.3122}
    expect: {checks: {layers.cover: pass}}
  - name: Cover on thin layers, at the limit
    design: {<<: *steel_b, layer_thickness: 0.375, cover_thickness: 0.3125}
    expect: {checks: {layers.cover: pass}}
  - name: Cover on thin layers, just beyond
    design: {<<: *steel_b, layer_thickness: 0.375, cover_thickness: 0.3128}
    expect: {checks: {layers.cover: fail}}
  - name: Fiberglass covers are not limited
    design: {units: us, type: fiberglass, function: expansion, length: 10, width: 20, layers: 4, layer_thickness: 0.5,
      cover_thickness: 0.5, hardness: 50, dead_load: 80, live_load: 40, rotation: 0.008, movement: 0.75}
    expect: {checks: {layers.cover: not_applicable}}

  # The least cover
  - name: Side cover not stated
    design: {<<: *steel_a}
    expect: {verdict: pass, checks: {layers.least_cover: review}}
  - name: Side cover just too thin
    design: {<<: *steel_a, side_cover: 0.249}
    expect: {verdict: fail, checks: {layers.side_cover: fail, layers.least_cover: not_applicable}}
  - name: Side cover at the limit, with thin top and bottom covers
    design: {<<: *steel_a, side_cover: 0.25, cover_thickness: 0.125}
    expect: {checks: {layers.side_cover: pass, layers.least_cover: not_applicable}}
  # Four 1 in rods of 58 ksi: 0.75 x 0.50 x 182.21 = 68.33 kip.
  - name: Anchor rods at the higher shear
    design: &rods {units: us, type: plain, function: fixed, anchor_bolts: 4, anchor_diameter: 1, anchor_strength: 58,
      factored_horizontal_load: 68}
    expect: {checks: {anchor.shear: pass}, ratios: {anchor.shear: 0.9952}}
  - {name: And just past it, design: {<<: *rods, factored_horizontal_load: 68.4}, expect: {checks: {anchor.shear: fail}}}
