# Complete designs, the published examples, and what is left to a person.
# Expected values come from the publications or from tests/library/reference/aashto.py, never from this rule set.
examples:
  - name: Steel-reinforced expansion bearing by Method A
    design: &steel_a {units: us, type: steel_reinforced, function: expansion, method: A, length: 12, width: 20,
      layers: 5, layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125, hardness: 50, dead_load: 110,
      live_load: 50, rotation: 0.008, movement: 1}
    expect: {verdict: pass, ratios: {stability.height: 0.9375, stress.shape: 0.9357, stress.cap: 0.6667}}
  - name: Steel-reinforced expansion bearing by Method B
    design: &steel_b {units: us, type: steel_reinforced, function: expansion, method: B, length: 12, width: 20,
      layers: 8, layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125, shear_modulus: 0.15,
      dead_load: 180, live_load: 100, rotation: 0.01, rotation_live: 0.003, movement: 1.5, deck_fixed_along: true}
    expect: {verdict: pass, ratios: {stress.cap: 0.7292, shear.deformation: 0.6667, rotation.edge_along: 0.6343}}
  - name: Fixed bearing by Method A
    design: &fixed_a {<<: *steel_a, function: fixed, movement: null, dead_load: 130}
    expect: {verdict: pass, ratios: {stress.shape: 0.9569, stability.height: 0.9375, stress.cap: 0.6818}}
  - name: Fixed bearing by Method B
    design: &fixed_b {<<: *steel_b, function: fixed, movement: null, dead_load: 240, live_load: 140}
    expect: {verdict: pass, ratios: {stress.cap: 0.9048, stress.shape: 0.7037, rotation.edge_along: 0.7004}}
  - name: Round expansion bearing by Method A
    design: &round_a {<<: *steel_a, length: null, width: null, diameter: 18, dead_load: 135, live_load: 70,
      rotation: 0.006}
    expect: {verdict: pass, ratios: {stress.shape: 0.9422, stability.height: 0.8333, stress.cap: 0.8056}}
  - name: Round expansion bearing by Method B
    design: &round_b {<<: *steel_b, length: null, width: null, diameter: 18, dead_load: 240, live_load: 140}
    expect: {verdict: pass, ratios: {rotation.uplift_along: 0.9764, stress.cap: 0.9333, shear.deformation: 0.6667}}
  - name: Round fixed bearing by Method B
    design: &round_fixed_b {<<: *round_b, function: fixed, movement: null}
    expect: {verdict: pass, ratios: {rotation.uplift_along: 0.9764, stress.cap: 0.8533, stress.shape: 0.5531}}
  - name: Plain pad
    design: &plain {units: us, type: plain, function: expansion, length: 8, width: 24, thickness: 0.75, hardness: 60,
      dead_load: 70, live_load: 25, rotation: 0.006, movement: 0.25}
    expect: {verdict: pass, ratios: {anchorage.slip: 0.9143, shear.deformation: 0.6667, stress.cap: 0.6185}}
  - name: Cotton duck pad
    design: &duck {units: us, type: cotton_duck, function: fixed, length: 6, width: 20, thickness: 1.5,
      dead_load: 140, live_load: 80, rotation: 0.012, rotation_live: 0.004}
    expect: {verdict: pass, ratios: {stability.height: 0.7500, rotation.live: 0.6545, stress.cap: 0.6111}}
  - name: Fiberglass pad, whose reinforcement is left unchecked
    design: &fiberglass {units: us, type: fiberglass, function: expansion, length: 10, width: 20, layers: 4,
      layer_thickness: 0.5, cover_thickness: 0.25, hardness: 50, dead_load: 80, live_load: 40, rotation: 0.008,
      movement: 0.75}
    expect:
      verdict: incomplete
      checks: {fiberglass.strength: gap}
      ratios: {stress.shape: 0.9474, stress.cap: 0.7500, stability.height: 0.7500}

  # Published examples
  - name: Nevada manual 20.4
    design: &nevada {units: us, type: steel_reinforced, function: expansion, method: A, length: 15, width: 15,
      layers: 8, layer_thickness: 0.419, cover_thickness: 0.25, shim_thickness: 0.0747, outer_shim_thickness: 0.1875,
      hardness: 50, dead_load: 78.4, live_load: 92, min_dead_load: 68, rotation: 0.0121, superstructure: steel,
      expansion_length: 1440, temperature_max: 120, temperature_min: 20, thermal_factor: 1, thermal_share: 0.8}
    expect:
      verdict: fail
      checks: {rotation.uplift_along: fail, stress.shape: pass, anchorage.slip: pass}
      ratios: {rotation.uplift_along: 1.3236}
      quantities: {shape_factor: 8.95, elastomer_thickness: 3.85, total_height: 4.75, stress_total: 0.76,
        effective_layers: 9, strain_total: 0.035, deflection_live: 0.08}
    note: The manual checks rotation with the least shear modulus. The greatest, which is the worse, needs 1.00 ksi.
  - name: Nevada manual 20.4, with its shear modulus throughout
    design: {<<: *nevada, shear_modulus: 0.095}
    expect: {verdict: pass, ratios: {rotation.uplift_along: 0.9672, stress.shape: 0.8907}}
  - name: Nevada manual 20.4, with its chart readings
    design: {<<: *nevada, strain_total: 0.035, strain_dead: 0.015, strain_live: 0.021}
    expect: {quantities: {deflection_dead: 0.06, deflection_live: 0.08, deflection_long_term: 0.072}}
    note: The manual rounds the dead-load deflection before adding creep, and prints 0.075 in.
  - name: Tadros example 1
    design: &tadros {units: us, type: steel_reinforced, function: expansion, method: B, length: 6, width: 36.8,
      layers: 11, layer_thickness: 0.25, cover_thickness: 0.125, shim_thickness: 0.1046, hardness: 50, dead_load: 150,
      live_load: 100, rotation: 0.01, rotation_live: 0.005, movement: 1.5, deck_fixed_along: true}
    expect:
      verdict: pass
      ratios: {shear.deformation: 1.0000, rotation.uplift_along: 0.5686, rotation.edge_along: 0.6815,
        stability.buckling_along: 0.7224}
      quantities: {shape_factor: 10.32, stress_total: 1.13, total_height: 4.26, effective_layers: 12,
        buckling_a_along: 0.83, buckling_b_along: 0.208}
  - name: Tadros example 1, with the deck free to sway
    design: {<<: *tadros, deck_fixed_along: false}
    expect: {verdict: fail, checks: {stability.buckling_along: fail}, ratios: {stability.buckling_along: 1.6854}}
  - name: Tadros example 2, option 1
    design: {<<: *tadros, width: 27}
    expect: {verdict: fail, checks: {stress.live: fail}, ratios: {stress.live: 1.0027}}
    note: The paper lists this size as a solution.

  # Gaps
  - name: Holes leave the shims unchecked
    design: {<<: *steel_a, holes: 2, hole_diameter: 1, dead_load: 95}
    expect: {verdict: incomplete, checks: {shim.holes: gap}, quantities: {area: 238.429, shape_factor: 6.7848}}
  - name: A slider takes the 6th edition's rules
    design: {<<: *steel_a, slider: ptfe}
    expect: {verdict: incomplete, checks: {scope.borrowed: review, ptfe.stress_total: missing}}
  - name: And so does a pot
    design: {units: us, type: pot, function: fixed, pot_diameter: 13.5, total_load: 510}
    expect: {verdict: fail, checks: {scope.borrowed: review, pot.stress: fail}}
  - name: Anchor rods are not checked in this edition
    design: {<<: *steel_a, anchor_bolts: 2}
    expect: {verdict: incomplete, checks: {unread.anchor_bolts: gap, scope.borrowed: not_applicable}}
  - name: Isolation bearing
    design: {units: us, type: isolation, function: fixed}
    expect: {verdict: incomplete, checks: {scope.isolation: gap}}

  # Review items
  - name: Method B needs extra testing
    design: {<<: *steel_b}
    expect: {verdict: pass, checks: {method.testing: review, anchorage.design: not_applicable}}
  - name: A fixed bearing needs its restraint designed
    design: {<<: *fixed_a}
    expect: {verdict: pass, checks: {anchorage.slip: not_applicable, anchorage.design: review}}
  - name: An anchored bearing needs its restraint designed
    design: {<<: *steel_a, anchored: true, horizontal_load: 50}
    expect: {checks: {anchorage.slip: not_applicable, anchorage.lateral: not_applicable, anchorage.design: review}}
  - name: Strain of a plain pad is estimated
    design: {<<: *plain}
    expect: {checks: {deflection.estimate: review}}
  - name: Strain of a plain pad is stated
    design: {<<: *plain, strain_total: 0.06, strain_live: 0.02}
    expect: {checks: {deflection.estimate: not_applicable}}

  # Missing data never passes
  - name: No rotation
    design: {<<: *steel_a, rotation: null}
    expect: {verdict: incomplete, checks: {rotation.uplift_along: missing}}
  - name: No movement
    design: {<<: *steel_a, movement: null}
    expect: {verdict: incomplete, checks: {shear.deformation: missing, anchorage.slip: missing}}
  - name: No method
    design: {<<: *steel_a, method: null}
    expect: {verdict: incomplete, checks: {stress.cap: missing}}
  - name: Hardness below the table
    design: {<<: *steel_a, hardness: 45}
    expect: {verdict: incomplete, checks: {stress.shape: missing}}
  - name: Cotton duck with no live rotation
    design: {<<: *duck, rotation_live: null}
    expect: {verdict: incomplete, checks: {rotation.live: missing}}
