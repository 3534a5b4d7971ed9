# The figures were calculated apart from this program. The rubber that counts is 72 mm, so 1 kN shears the pad 2/3 mm.
examples:
  - name: Service actions that the factored ones cover
    design: &pad {units: si, type: steel_reinforced, function: expansion, seat: concrete, length: 300, width: 400, layers: 6,
      layer_thickness: 12, cover_thickness: 2.5, side_cover: 5, shim_thickness: 4, dead_load: 700, live_load: 300,
      factored_load: 1400, factored_min_load: 700, factored_rotation: 0.007, factored_movement: 30}
    expect: {verdict: pass, checks: {stated.factored_load: not_applicable, anchorage.uplift: pass}, quantities: {least_factored_load: 1350.0}}
  - name: A load that was never factored
    design: {<<: *pad, dead_load: 1000, live_load: 500, factored_load: 1500}
    expect: {verdict: incomplete, checks: {stability.buckling: pass, stated.factored_load: missing}}
  - name: The same, where every check is met on both
    design: {<<: *pad, factored_load: 1000}
    expect: {verdict: pass, checks: {stated.factored_load: pass}}
  # 1.35 x (700 + 665 / 1.33).
  - {name: LL+IM that the live load does not explain, design: {<<: *pad, live_load_with_impact: 665}, expect: {quantities: {least_factored_load: 1620.0}}}
  - {name: A factored dead load that leaves no room, design: {<<: *pad, factored_dead_load: 1300}, expect: {quantities: {least_factored_load: 1705.0}}}
  - name: A rotation that was never factored
    design: {<<: *pad, rotation: 0.04, factored_rotation: 0.04}
    expect: {checks: {rotation.uplift: pass, stated.factored_rotation: missing}}
  - name: A cross rotation beyond the factored one
    design: {<<: *pad, cross_rotation: 0.03, factored_cross_rotation: 0.001}
    expect: {checks: {stated.factored_cross_rotation: missing}}
  - {name: A stated movement takes the factor, design: {<<: *pad, movement: 30}, expect: {quantities: {least_factored_movement: 40.50}}}
  # 6.5e-6 x 70 x 200,000 mm.
  - name: A span with no temperatures
    design: {<<: *pad, superstructure: steel, expansion_length: 200 m}
    expect: {checks: {stated.factored_movement: missing}, quantities: {least_factored_movement: 91.00}}

  - name: A horizontal load shears a free pad
    design: &pushed {<<: *pad, factored_horizontal_load: 150}
    expect:
      verdict: incomplete
      checks: {anchorage.slip: pass, stated.factored_movement: missing}
      quantities: {least_factored_movement: 100.0}
  - {name: Anchoring does not stop the shear, design: {<<: *pushed, anchored: true}, expect: {checks: {stated.factored_movement: missing}}}
  - {name: Keys do, design: {<<: *pushed, restraint_capacity: 150}, expect: {verdict: pass}}
  - {name: And so do guides, design: {<<: *pushed, guided: true}, expect: {verdict: pass, checks: {anchorage.design: review}}}
  - name: But not for a load along them, which adds to the creep
    design: {<<: *pad, guided: true, factored_along_load: 90, creep_movement: 20}
    expect: {checks: {stated.factored_movement: missing}, quantities: {least_factored_movement: 87.00}}
  - name: A transverse load shears it transversely
    design: {<<: *pad, factored_cross_load: 150}
    expect: {checks: {stated.factored_cross_movement: missing, stated.factored_movement: not_applicable}}
  - name: A movement that includes the load's
    design: {<<: *pad, factored_horizontal_load: 30, factored_cross_movement: 20}
    expect: {verdict: pass, checks: {stated.factored_movement: not_applicable}}
  - name: A service horizontal load alone
    design: &fixed {<<: *pad, function: fixed, factored_movement: null, horizontal_load: 150}
    expect: {verdict: incomplete, checks: {actions.lateral: missing}}
  - name: And with a factored one that only equals it
    design: {<<: *fixed, factored_horizontal_load: 150}
    expect: {checks: {anchorage.slip: pass, actions.lateral: not_applicable, stated.factored_horizontal_load: missing}}
  - {name: An anchorage takes it, design: {<<: *fixed, anchored: true}, expect: {verdict: pass, checks: {anchorage.design: review}}}
  - {name: Unless it is above the vertical load, design: {<<: *fixed, anchored: true, horizontal_load: 1040}, expect: {checks: {usual.lateral: missing}}}
  - {name: A seismic load has no provision, design: {<<: *pad, seismic_load: 10}, expect: {checks: {unread.seismic_load: gap}}}
  - {name: But may be part of the horizontal load, design: {<<: *fixed, anchored: true, seismic_load: 150}, expect: {verdict: pass}}

  - name: Traffic that lifts only once it is factored
    design: &lifted {<<: *pad, anchored: true, factored_min_load: null, min_live_load: -600}
    expect: {checks: {anchorage.uplift: fail}, ratios: {anchorage.uplift: 1.157}}
  - {name: A factored load that lifts, design: {<<: *pad, anchored: true, factored_min_load: -1}, expect: {checks: {anchorage.uplift: fail}}}
  - {name: Held down, design: {<<: *lifted, hold_down: true}, expect: {verdict: pass, checks: {anchorage.hold_down: review}}}
  - {name: Against more than its whole load, design: {<<: *lifted, hold_down: true, min_live_load: -1401}, expect: {checks: {range.uplift: missing}}}
