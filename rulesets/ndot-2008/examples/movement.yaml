# Each span is 100 ft, with a range of 100 °F. Thermal movement is 0.78 in for steel and 0.72 in for concrete.
examples:
  - name: Steel girders take 80% of the thermal range
    design: {<<: &span {units: us, type: steel_reinforced, function: expansion, expansion_length: 1200, temperature_max: 110,
             temperature_min: 10}, superstructure: steel}
    expect: {checks: {ndot.movement: not_applicable}, quantities: {thermal_movement: 0.780, movement: 0.624, movement_range: 0.780}}
  - name: Precast girders add half the shrinkage, and no creep
    design: {<<: *span, superstructure: precast, shrinkage_movement: 0.3, creep_movement: 0.4}
    expect: {quantities: {thermal_movement: 0.720, movement: 0.726, movement_range: 1.420}}
  - name: Cast-in-place spans add all shrinkage, creep and shortening
    design: {<<: *span, superstructure: cast_in_place, shrinkage_movement: 0.3, creep_movement: 0.4, shortening_movement: 0.2}
    expect: {quantities: {movement: 1.476, movement_range: 1.620}}
  - name: Shortening given as negative still adds
    design: {<<: *span, superstructure: cast_in_place, shrinkage_movement: -0.3, creep_movement: -0.4, shortening_movement: -0.2}
    expect: {quantities: {movement: 1.476, movement_range: 1.620}}
  - name: Live and other movements add in full
    design: {<<: *span, superstructure: steel, live_movement: 0.1, other_movement: -0.2}
    expect: {quantities: {movement: 0.924}}
  - name: The design's own thermal factor and share do not lower the policy
    design: {<<: *span, superstructure: steel, thermal_factor: 1.0, thermal_share: 0.65}
    expect: {quantities: {movement: 0.624}}
  - name: A fixed bearing does not move
    design: {<<: *span, superstructure: steel, function: fixed}
    expect: {checks: {ndot.movement: not_applicable}, quantities: {movement: 0.000}}
  - name: Precast girders need their shrinkage stated
    design: {<<: *span, superstructure: precast, movement: 2}
    expect: {checks: {ndot.movement: missing}}
  - name: Cast-in-place spans need their shortening stated
    design: {<<: *span, superstructure: cast_in_place, shrinkage_movement: 0.3, creep_movement: 0.4, movement: 2}
    expect: {checks: {ndot.movement: missing}}

  - name: Stated movement at the policy for steel
    design: {<<: *span, superstructure: steel, movement: 0.624}
    expect: {checks: {ndot.movement: pass}, ratios: {ndot.movement: 1.0000}}
  - name: Stated movement just under the policy for steel
    design: {<<: *span, superstructure: steel, movement: 0.62338}
    expect: {checks: {ndot.movement: fail}, ratios: {ndot.movement: 1.0010}}
  - name: Stated movement just over the policy for steel
    design: {<<: *span, superstructure: steel, movement: 0.62462}
    expect: {checks: {ndot.movement: pass}, ratios: {ndot.movement: 0.9990}}
  - name: Stated movement just under the policy for precast girders
    design: {<<: *span, superstructure: precast, shrinkage_movement: 0.3, movement: 0.725}
    expect: {checks: {ndot.movement: fail}, ratios: {ndot.movement: 1.0014}}
  - name: Stated movement just under the policy for cast-in-place spans
    design: {<<: *span, superstructure: cast_in_place, shrinkage_movement: 0.3, creep_movement: 0.4, shortening_movement: 0.2,
             movement: 1.475}
    expect: {checks: {ndot.movement: fail}, ratios: {ndot.movement: 1.0007}}
  - name: A negative stated movement counts by its size
    design: {<<: *span, superstructure: steel, movement: -1}
    expect: {checks: {ndot.movement: pass}, ratios: {ndot.movement: 0.624}}
  - name: With no expansion length, a stated movement is left to review
    design: {<<: *span, superstructure: steel, expansion_length: null, movement: 0.1}
    expect: {checks: {ndot.movement: not_applicable, ndot.setting: review}}

  # 1.2 x 0.72 + 0.3 + 0.4.
  - name: A slider's travel keeps the edition's movement
    design: &slider {<<: *span, superstructure: precast, shrinkage_movement: 0.3, creep_movement: 0.4, slider: ptfe, length: 10, width: 20,
      mating_length: 13}
    expect: {checks: {ptfe.mating_length: fail}, quantities: {movement: 1.564}}
  - name: A slider's stated travel is set against the edition's
    design: {<<: *slider, movement: 0.726}
    expect: {checks: {ndot.movement: not_applicable, ptfe.mating_length: pass, stated.movement: missing}}
  - {name: So does a pot keep it, design: {<<: *slider, type: pot, length: null, width: null}, expect: {quantities: {movement: 1.564}}}
  - name: And a pad that the manual does not cover
    design: {<<: *span, type: cotton_duck, superstructure: steel}
    expect: {quantities: {movement: 0.936}}
  - {name: A plain pad takes Nevada's, design: {<<: *span, type: plain, superstructure: steel}, expect: {quantities: {movement: 0.624}}}
