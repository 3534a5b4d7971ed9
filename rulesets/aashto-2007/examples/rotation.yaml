# Uplift and edge compression.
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
  - name: Fixed bearing by Method B
    design: &fixed_b {<<: *steel_b, function: fixed, movement: null, dead_load: 240, live_load: 140}
    expect: {verdict: pass}
  - name: Round expansion bearing by Method A
    design: &round_a {<<: *steel_a, length: null, width: null, diameter: 18, dead_load: 135, live_load: 70,
      rotation: 0.006}
    expect: {verdict: pass}
  - name: Round expansion bearing by Method B
    design: &round_b {<<: *steel_b, length: null, width: null, diameter: 18, dead_load: 240, live_load: 140}
    expect: {verdict: pass}
  - name: Round fixed bearing by Method B
    design: &round_fixed_b {<<: *round_b, function: fixed, movement: null}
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

  # The allowance
  - name: Rotation against the allowance, just within
    design: {<<: *steel_a, rotation: 0.005005}
    expect: {checks: {rotation.allowance: pass}}
  - name: Rotation against the allowance, at the limit
    design: {<<: *steel_a, rotation: 0.005}
    expect: {checks: {rotation.allowance: pass}}
  - name: Rotation against the allowance, just beyond
    design: {<<: *steel_a, rotation: 0.004995}
    expect: {checks: {rotation.allowance: warn}}
  - name: Rotation below its stated parts
    design: {<<: *steel_a, rotation_dead: -0.006, rotation_live: 0.003}
    expect: {checks: {rotation.allowance: warn}, ratios: {rotation.allowance: 1.1250}}
  - name: Rotation from parts of opposite sign
    design: {<<: *steel_a, rotation: null, rotation_dead: -0.002, rotation_live: 0.001}
    expect: {checks: {rotation.allowance: not_applicable}, quantities: {rotation: 0.0080}}

  # Uplift, along
  - name: Method A uplift, just within
    design: {<<: *steel_a, rotation: 0.01423}
    expect: {checks: {rotation.uplift_along: pass}}
  - name: Method A uplift, at the limit
    design: {<<: *steel_a, rotation: 0.014245014245}
    expect: {checks: {rotation.uplift_along: pass}}
  - name: Method A uplift, just beyond
    design: {<<: *steel_a, rotation: 0.01426}
    expect: {checks: {rotation.uplift_along: fail}}
  - name: Round Method A uplift, just within
    design: {<<: *round_a, rotation: 0.008492}
    expect: {checks: {rotation.uplift_along: pass}}
  - name: Round Method A uplift, at the limit
    design: {<<: *round_a, rotation: 0.0085005707994}
    expect: {checks: {rotation.uplift_along: pass}}
  - name: Round Method A uplift, just beyond
    design: {<<: *round_a, rotation: 0.00851}
    expect: {checks: {rotation.uplift_along: fail}}
  - name: Method B uplift, just within
    design: {<<: *steel_b, rotation: 0.01619}
    expect: {checks: {rotation.uplift_along: pass}}
  - name: Method B uplift, at the limit
    design: {<<: *steel_b, rotation: 0.016203703704}
    expect: {checks: {rotation.uplift_along: fail}}
  - name: Method B uplift, just beyond
    design: {<<: *steel_b, rotation: 0.01622}
    expect: {checks: {rotation.uplift_along: fail}}
  - name: Round Method B uplift, just within
    design: {<<: *round_b, rotation: 0.01023}
    expect: {checks: {rotation.uplift_along: pass}}
  - name: Round Method B uplift, at the limit
    design: {<<: *round_b, rotation: 0.0102421511583}
    expect: {checks: {rotation.uplift_along: fail}}
  - name: Round Method B uplift, just beyond
    design: {<<: *round_b, rotation: 0.010252}
    expect: {checks: {rotation.uplift_along: fail}}
  - name: Plain pad uplift, just within
    design: {<<: *plain, rotation: 0.01086}
    expect: {checks: {rotation.uplift_along: pass}}
  - name: Plain pad uplift, at the limit
    design: {<<: *plain, rotation: 0.010871887207}
    expect: {checks: {rotation.uplift_along: pass}}
  - name: Plain pad uplift, just beyond
    design: {<<: *plain, rotation: 0.010883}
    expect: {checks: {rotation.uplift_along: fail}}
  - name: Round plain pad uplift, just within
    design: {<<: *plain, length: null, width: null, diameter: 12, rotation: 0.010926}
    expect: {checks: {rotation.uplift_along: pass}}
  - name: Round plain pad uplift, at the limit
    design: {<<: *plain, length: null, width: null, diameter: 12, rotation: 0.01093729716}
    expect: {checks: {rotation.uplift_along: pass}}
  - name: Round plain pad uplift, just beyond
    design: {<<: *plain, length: null, width: null, diameter: 12, rotation: 0.01095}
    expect: {checks: {rotation.uplift_along: fail}}
  - name: Fiberglass uplift, just within
    design: {<<: *fiberglass, rotation: 0.01729}
    expect: {checks: {rotation.uplift_along: pass}}
  - name: Fiberglass uplift, at the limit
    design: {<<: *fiberglass, rotation: 0.017307692308}
    expect: {checks: {rotation.uplift_along: pass}}
  - name: Fiberglass uplift, just beyond
    design: {<<: *fiberglass, rotation: 0.017325}
    expect: {checks: {rotation.uplift_along: fail}}
  - name: Round fiberglass uplift, just within
    design: {<<: *fiberglass, length: null, width: null, diameter: 14, rotation: 0.014554}
    expect: {checks: {rotation.uplift_along: pass}}
  - name: Round fiberglass uplift, at the limit
    design: {<<: *fiberglass, length: null, width: null, diameter: 14, rotation: 0.0145685582557}
    expect: {checks: {rotation.uplift_along: pass}}
  - name: Round fiberglass uplift, just beyond
    design: {<<: *fiberglass, length: null, width: null, diameter: 14, rotation: 0.014583}
    expect: {checks: {rotation.uplift_along: fail}}
  - name: Cotton duck uplift, just within
    design: {<<: *duck, rotation: 0.02442}
    expect: {checks: {rotation.uplift_along: pass}}
  - name: Cotton duck uplift, at the limit
    design: {<<: *duck, rotation: 0.024444444444}
    expect: {checks: {rotation.uplift_along: pass}}
  - name: Cotton duck uplift, just beyond
    design: {<<: *duck, rotation: 0.02447}
    expect: {checks: {rotation.uplift_along: fail}}
  - name: A negative rotation lifts the other edge
    design: {<<: *steel_a, rotation: -0.02}
    expect: {checks: {rotation.uplift_along: fail}, ratios: {rotation.uplift_along: 1.4040}}
  - name: A round bearing takes the resultant rotation
    design: {<<: *round_a, cross_rotation: 0.008}
    expect:
      checks: {rotation.uplift_along: fail, rotation.uplift_across: not_applicable}
      ratios: {rotation.uplift_along: 1.5366}

  # Uplift, across
  - name: Method A uplift across, just within
    design: {<<: *steel_a, cross_rotation: 0.005123}
    expect: {checks: {rotation.uplift_across: pass}}
  - name: Method A uplift across, at the limit
    design: {<<: *steel_a, cross_rotation: 0.0051282051282}
    expect: {checks: {rotation.uplift_across: pass}}
  - name: Method A uplift across, just beyond
    design: {<<: *steel_a, cross_rotation: 0.005133}
    expect: {checks: {rotation.uplift_across: fail}}
  - name: Method B uplift across, just within
    design: {<<: *steel_b, cross_rotation: 0.005828}
    expect: {checks: {rotation.uplift_across: pass}}
  - name: Method B uplift across, at the limit
    design: {<<: *steel_b, cross_rotation: 0.0058333333333}
    expect: {checks: {rotation.uplift_across: fail}}
  - name: Method B uplift across, just beyond
    design: {<<: *steel_b, cross_rotation: 0.00584}
    expect: {checks: {rotation.uplift_across: fail}}
  - name: Plain pad uplift across, just within
    design: {<<: *plain, cross_rotation: 0.001207}
    expect: {checks: {rotation.uplift_across: pass}}
  - name: Plain pad uplift across, at the limit
    design: {<<: *plain, cross_rotation: 0.00120798746745}
    expect: {checks: {rotation.uplift_across: pass}}
  - name: Plain pad uplift across, just beyond
    design: {<<: *plain, cross_rotation: 0.001209}
    expect: {checks: {rotation.uplift_across: fail}}
  - name: Fiberglass uplift across, just within
    design: {<<: *fiberglass, cross_rotation: 0.004323}
    expect: {checks: {rotation.uplift_across: pass}}
  - name: Fiberglass uplift across, at the limit
    design: {<<: *fiberglass, cross_rotation: 0.004326923077}
    expect: {checks: {rotation.uplift_across: pass}}
  - name: Fiberglass uplift across, just beyond
    design: {<<: *fiberglass, cross_rotation: 0.004331}
    expect: {checks: {rotation.uplift_across: fail}}
  - name: Cotton duck uplift across, just within
    design: {<<: *duck, cross_rotation: 0.007326}
    expect: {checks: {rotation.uplift_across: pass}}
  - name: Cotton duck uplift across, at the limit
    design: {<<: *duck, cross_rotation: 0.0073333333333}
    expect: {checks: {rotation.uplift_across: pass}}
  - name: Cotton duck uplift across, just beyond
    design: {<<: *duck, cross_rotation: 0.00734}
    expect: {checks: {rotation.uplift_across: fail}}

  # Edge compression
  - name: Method B edge compression, just within
    design: {<<: *steel_b, rotation: 0.03487}
    expect: {checks: {rotation.edge_along: pass}}
  - name: Method B edge compression, at the limit
    design: {<<: *steel_b, rotation: 0.034915123457}
    expect: {checks: {rotation.edge_along: fail}}
  - name: Method B edge compression, just beyond
    design: {<<: *steel_b, rotation: 0.03496}
    expect: {checks: {rotation.edge_along: fail}}
  - name: Fixed Method B edge compression, just within
    design: {<<: *fixed_b, rotation: 0.03498}
    expect: {checks: {rotation.edge_along: pass}}
  - name: Fixed Method B edge compression, at the limit
    design: {<<: *fixed_b, rotation: 0.035037948794}
    expect: {checks: {rotation.edge_along: fail}}
  - name: Fixed Method B edge compression, just beyond
    design: {<<: *fixed_b, rotation: 0.0351}
    expect: {checks: {rotation.edge_along: fail}}
  - name: Round Method B edge compression, just within
    design: {<<: *round_b, rotation: 0.02579}
    expect: {checks: {rotation.edge_along: pass}}
  - name: Round Method B edge compression, at the limit
    design: {<<: *round_b, rotation: 0.02581199398}
    expect: {checks: {rotation.edge_along: fail}}
  - name: Round Method B edge compression, just beyond
    design: {<<: *round_b, rotation: 0.02583}
    expect: {checks: {rotation.edge_along: fail}}
  - name: Round fixed Method B edge compression, just within
    design: {<<: *round_fixed_b, rotation: 0.03505}
    expect: {checks: {rotation.edge_along: pass}}
  - name: Round fixed Method B edge compression, at the limit
    design: {<<: *round_fixed_b, rotation: 0.035071253239}
    expect: {checks: {rotation.edge_along: fail}}
  - name: Round fixed Method B edge compression, just beyond
    design: {<<: *round_fixed_b, rotation: 0.03509}
    expect: {checks: {rotation.edge_along: fail}}
  - name: Cotton duck edge compression, just within
    design: {<<: *duck, rotation: 0.06934}
    expect: {checks: {rotation.edge_along: pass}}
  - name: Cotton duck edge compression, at the limit
    design: {<<: *duck, rotation: 0.069444444444}
    expect: {checks: {rotation.edge_along: fail}}
  - name: Cotton duck edge compression, just beyond
    design: {<<: *duck, rotation: 0.06954}
    expect: {checks: {rotation.edge_along: fail}}
  - name: Method B edge compression across, just within
    design: {<<: *steel_b, cross_rotation: 0.012554}
    expect: {checks: {rotation.edge_across: pass}}
  - name: Method B edge compression across, at the limit
    design: {<<: *steel_b, cross_rotation: 0.0125694444444}
    expect: {checks: {rotation.edge_across: fail}}
  - name: Method B edge compression across, just beyond
    design: {<<: *steel_b, cross_rotation: 0.012585}
    expect: {checks: {rotation.edge_across: fail}}
  - name: Fixed Method B edge compression across, just within
    design: {<<: *fixed_b, cross_rotation: 0.01259}
    expect: {checks: {rotation.edge_across: pass}}
  - name: Fixed Method B edge compression across, at the limit
    design: {<<: *fixed_b, cross_rotation: 0.012613661566}
    expect: {checks: {rotation.edge_across: fail}}
  - name: Fixed Method B edge compression across, just beyond
    design: {<<: *fixed_b, cross_rotation: 0.012635}
    expect: {checks: {rotation.edge_across: fail}}
  - name: Cotton duck edge compression across, just within
    design: {<<: *duck, cross_rotation: 0.0208}
    expect: {checks: {rotation.edge_across: pass}}
  - name: Cotton duck edge compression across, at the limit
    design: {<<: *duck, cross_rotation: 0.020833333333}
    expect: {checks: {rotation.edge_across: fail}}
  - name: Cotton duck edge compression across, just beyond
    design: {<<: *duck, cross_rotation: 0.02086}
    expect: {checks: {rotation.edge_across: fail}}
  - name: A rotation that leaves no capacity at the edge
    design: {<<: *steel_b, rotation: 0.09}
    expect: {checks: {rotation.edge_along: fail}}
  - name: Cotton duck live rotation, just within
    design: {<<: *duck, rotation_live: 0.006105}
    expect: {checks: {rotation.live: pass}}
  - name: Cotton duck live rotation, at the limit
    design: {<<: *duck, rotation_live: 0.006111111111}
    expect: {checks: {rotation.live: pass}}
  - name: Cotton duck live rotation, just beyond
    design: {<<: *duck, rotation_live: 0.006117}
    expect: {checks: {rotation.live: fail}}
