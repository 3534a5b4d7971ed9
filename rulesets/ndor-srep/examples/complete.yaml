# Every example holds on each AASHTO edition.
examples:
  - name: Expansion bearing by Method A
    design: &bearing {units: us, type: steel_reinforced, function: expansion, method: A, length: 12, width: 25, layers: 5,
             layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125, hardness: 50, dead_load: 120, live_load: 80,
             rotation: 0.01, rotation_live: 0.004, movement: 1, recess: 0.125}
    expect: {verdict: pass, checks: {ndor.height: pass, ndor.no_ptfe: pass, ndor.recess: pass, ndor.movement: pass},
             ratios: {ndor.height: 0.750, ndor.movement: 0.400}, quantities: {total_height: 3.750}}
  - name: Expansion bearing by Method B
    design: {<<: *bearing, method: B, length: 10, hardness: null, shear_modulus: 0.11, dead_load: 130, live_load: 90}
    expect: {verdict: pass}
  - name: Tadros's example 1
    design: {<<: &tadros {units: us, type: steel_reinforced, layer_thickness: 0.25, cover_thickness: 0.125, shim_thickness: 12 ga},
             layers: 11, movement: 1.5}
    expect: {checks: {ndor.height: pass, ndor.movement: pass}, quantities: {total_height: 4.26}}
  - name: Option 3 of Tadros's table 2 is too tall for Nebraska
    design: {<<: *tadros, layers: 14}
    expect: {checks: {ndor.height: fail}, quantities: {total_height: 5.32}}
    note: The paper gives no layers. These reproduce its height.

  # Seven layers, two covers and eight shims of 1/8 in stand 5 in high.
  - name: Height at 5 in
    design: {<<: *bearing, layers: 7, cover_thickness: 0.25}
    expect: {checks: {ndor.height: pass}, ratios: {ndor.height: 1.0000}}
  - name: Height just under 5 in
    design: {<<: *bearing, layers: 7, cover_thickness: 0.2475}
    expect: {checks: {ndor.height: pass}, ratios: {ndor.height: 0.9990}}
  - name: Height just over 5 in
    design: {<<: *bearing, layers: 7, cover_thickness: 0.2525}
    expect: {checks: {ndor.height: fail}, ratios: {ndor.height: 1.0010}}
  - name: Thick outer shims count in the height
    design: {<<: *bearing, layers: 7, outer_shim_thickness: 0.25}
    expect: {checks: {ndor.height: fail}, quantities: {total_height: 5.250}}
  - name: PTFE on a steel-reinforced pad
    design: {<<: *bearing, slider: ptfe}
    expect: {verdict: fail, checks: {ndor.no_ptfe: fail}}
  - name: Bronze is not barred, and takes the 6th edition's rules
    design: {<<: *bearing, slider: bronze}
    expect: {verdict: incomplete, checks: {ndor.no_ptfe: pass, scope.borrowed: review}}
  - name: Recess at 1/8 in
    design: {<<: *bearing, recess: 0.125}
    expect: {checks: {ndor.recess: pass}, ratios: {ndor.recess: 1.0000}}
  - name: Recess just under 1/8 in
    design: {<<: *bearing, recess: 0.12487}
    expect: {checks: {ndor.recess: warn}, ratios: {ndor.recess: 1.0010}}
  - name: Recess just over 1/8 in
    design: {<<: *bearing, recess: 0.12512}
    expect: {checks: {ndor.recess: pass}, ratios: {ndor.recess: 0.9990}}
  - name: A recess left unstated does not block a pass
    design: {<<: *bearing, recess: null}
    expect: {verdict: pass, checks: {ndor.recess: missing}}
  - name: Movement at 2.5 in
    design: {<<: *bearing, movement: 2.5}
    expect: {checks: {ndor.movement: pass}, ratios: {ndor.movement: 1.0000}}
  - name: Movement just under 2.5 in
    design: {<<: *bearing, movement: 2.4975}
    expect: {checks: {ndor.movement: pass}, ratios: {ndor.movement: 0.9990}}
  - name: Movement just over 2.5 in
    design: {<<: *bearing, movement: 2.5025}
    expect: {checks: {ndor.movement: warn}, ratios: {ndor.movement: 1.0010}}
  - name: Movement counts by its resultant
    design: {<<: *bearing, movement: -2.4, cross_movement: 1.8}
    expect: {checks: {ndor.movement: warn}, ratios: {ndor.movement: 1.200}}
  - name: A cotton duck pad with PTFE is left alone
    design: {units: us, type: cotton_duck, slider: ptfe, movement: 4}
    expect: {checks: {ndor.height: not_applicable, ndor.no_ptfe: not_applicable, ndor.recess: not_applicable,
             ndor.movement: not_applicable}}
  - name: So is a plain pad
    design: {units: us, type: plain, thickness: 1}
    expect: {checks: {ndor.height: not_applicable, ndor.no_ptfe: not_applicable, ndor.recess: not_applicable,
             ndor.movement: not_applicable}}
  - {name: A cotton duck pad, design: {type: cotton_duck}, expect: {checks: {ndor.duck_policy: review}}}
  - name: A recess that the pad stands clear of
    design: {units: us, type: steel_reinforced, layers: 1, layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.1,
      recess: 0.5}
    expect: {checks: {fit.recess: pass}}
  - name: A recess half as deep as the pad
    design: {units: us, type: steel_reinforced, layers: 1, layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.1,
      recess: 0.6}
    expect: {checks: {fit.recess: fail}}
