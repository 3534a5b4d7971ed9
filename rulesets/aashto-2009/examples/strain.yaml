# The shear strains of Method B.
# Each limit is tried 0.1% within, at, and 0.1% beyond. The first designs are the ones that the rest vary.
examples:
  - name: Steel-reinforced expansion bearing by Method B
    design: &steel_b {units: us, type: steel_reinforced, function: expansion, method: B, length: 12, width: 20,
      layers: 8, layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125, shear_modulus: 0.15,
      dead_load: 180, live_load: 100, rotation: 0.01, rotation_live: 0.003, movement: 1.5, deck_fixed_along: true}
    expect: {verdict: pass}
  - name: Round expansion bearing by Method B
    design: &round_b {<<: *steel_b, length: null, width: null, diameter: 18, dead_load: 240, live_load: 140}
    expect: {verdict: pass}

  # Shear strain
  - name: Static strain from load, just within
    design: {<<: *steel_b, dead_load: 491.3}
    expect: {checks: {strain.axial: pass}}
  - name: Static strain from load, at the limit
    design: {<<: *steel_b, dead_load: 491.78571429}
    expect: {checks: {strain.axial: pass}}
  - name: Static strain from load, just beyond
    design: {<<: *steel_b, dead_load: 492.3}
    expect: {checks: {strain.axial: fail}}
  - name: Static strain from load on a round bearing, just within
    design: {<<: *round_b, dead_load: 875}
    expect: {checks: {strain.axial: pass}}
  - name: Static strain from load on a round bearing, at the limit
    design: {<<: *round_b, dead_load: 876.0095495}
    expect: {checks: {strain.axial: pass}}
  - name: Static strain from load on a round bearing, just beyond
    design: {<<: *round_b, dead_load: 877}
    expect: {checks: {strain.axial: fail}}
  - name: Sum of strains along, just within
    design: {<<: *steel_b, live_movement: 0.25, live_load: 293.2}
    expect: {checks: {strain.combined_along: pass}}
  - name: Sum of strains along, at the limit
    design: {<<: *steel_b, live_movement: 0.25, live_load: 293.66265306}
    expect: {checks: {strain.combined_along: pass}}
  - name: Sum of strains along, just beyond
    design: {<<: *steel_b, live_movement: 0.25, live_load: 294.1}
    expect: {checks: {strain.combined_along: fail}}
  - name: Sum of strains across, just within
    design: {<<: *steel_b, cross_movement: 0.5, cross_rotation: 0.03058}
    expect: {checks: {strain.combined_across: pass}}
  - name: Sum of strains across, at the limit
    design: {<<: *steel_b, cross_movement: 0.5, cross_rotation: 0.030637254902}
    expect: {checks: {strain.combined_across: pass}}
  - name: Sum of strains across, just beyond
    design: {<<: *steel_b, cross_movement: 0.5, cross_rotation: 0.0307}
    expect: {checks: {strain.combined_across: fail}}
  - name: Sum of strains in a round bearing, just within
    design: {<<: *round_b, cross_rotation: 0.005, cross_movement: 0.5, live_load: 497}
    expect: {checks: {strain.combined_along: pass}}
  - name: Sum of strains in a round bearing, at the limit
    design: {<<: *round_b, cross_rotation: 0.005, cross_movement: 0.5, live_load: 497.644851}
    expect: {checks: {strain.combined_along: pass}}
  - name: Sum of strains in a round bearing, just beyond
    design: {<<: *round_b, cross_rotation: 0.005, cross_movement: 0.5, live_load: 498}
    expect: {checks: {strain.combined_along: fail}}
  - name: Signs do not lower the sum
    design: {<<: *steel_b, rotation: -0.01, movement: -1.5, live_movement: 0.25}
    expect: {ratios: {strain.combined_along: 0.5865}}
  - name: The cyclic shear is at most the shear deformation
    design: {<<: *steel_b, shear_deformation: 0.2, live_movement: 0.5}
    expect: {ratios: {strain.combined_along: 0.5271}, quantities: {cyclic_shear: 0.200}}
  - name: The sum needs the live rotation
    design: {<<: *steel_b, rotation_live: null}
    expect: {verdict: incomplete, checks: {strain.combined_along: missing}}

  # Lift-off
  - name: Hydrostatic tension, just within
    design: {<<: *steel_b, bonded_plates: true, layer_thickness: 0.3, cover_thickness: 0.15, rotation: 0.04634}
    expect: {checks: {strain.hydrostatic: pass}}
  - name: Hydrostatic tension, at the limit
    design: {<<: *steel_b, bonded_plates: true, layer_thickness: 0.3, cover_thickness: 0.15,
      rotation: 0.0463596099484}
    expect: {checks: {strain.hydrostatic: pass}}
  - name: Hydrostatic tension, just beyond
    design: {<<: *steel_b, bonded_plates: true, layer_thickness: 0.3, cover_thickness: 0.15, rotation: 0.046376}
    expect: {checks: {strain.hydrostatic: fail}}
  - name: Enough compression leaves no hydrostatic tension
    design: {<<: *steel_b, bonded_plates: true}
    expect:
      checks: {strain.hydrostatic: pass, anchorage.restraint: not_applicable}
      ratios: {strain.hydrostatic: 0.0000}
  - name: No rotation leaves no hydrostatic tension
    design: {<<: *steel_b, bonded_plates: true, rotation: 0, rotation_live: 0}
    expect: {checks: {strain.hydrostatic: pass}}
  - name: Lift-off with no restraint, just within
    design: {<<: *steel_b, dead_load: 100, live_load: 40, rotation: 0.05245}
    expect: {checks: {anchorage.restraint: pass}}
  - name: Lift-off with no restraint, at the limit
    design: {<<: *steel_b, dead_load: 100, live_load: 40, rotation: 0.052500402576}
    expect: {checks: {anchorage.restraint: fail}}
  - name: Lift-off with no restraint, just beyond
    design: {<<: *steel_b, dead_load: 100, live_load: 40, rotation: 0.05256}
    expect: {checks: {anchorage.restraint: fail}}
  - name: Lift-off under a cross rotation
    design: {<<: *steel_b, dead_load: 100, live_load: 40, cross_rotation: -0.06}
    expect: {checks: {anchorage.restraint: fail}, ratios: {anchorage.restraint: 1.0959}}
  - name: An anchored bearing may lift off
    design: {<<: *steel_b, dead_load: 100, live_load: 40, rotation: 0.06, anchored: true}
    expect: {checks: {anchorage.restraint: not_applicable}}
