# Article 20.3.8 finds the thickness of elastomer from this movement. A slider, and any other type, keeps the edition's.
parameters:
  nevada_thermal_share: {title: Share of the thermal range used for design, value: 0.80, cite: Nevada 20.3.8}
  precast_shrinkage_share: {title: Share of the shrinkage for precast girders, value: 0.5, cite: Nevada 20.3.8}

quantities:
  nevada_sheared_pad:
    title: A pad of section 20.3 that takes the whole movement in shear
    formula: type in ("steel_reinforced", "plain") and slider == "none"
  long_term_movement:
    title: Creep, shrinkage and shortening that count
    symbol: Δ_lt
    cite: Nevada 20.3.8
    when: nevada_sheared_pad
    cases:
      steel: {when: superstructure == "steel", formula: 0 * inch}
      precast: {when: superstructure == "precast", formula: precast_shrinkage_share * abs(shrinkage_movement)}
      cast_in_place: {formula: abs(shrinkage_movement) + abs(creep_movement) + abs(shortening_movement)}
  policy_movement:
    title: Design movement by Nevada's policy
    symbol: Δ_NV
    cite: Nevada 20.3.8
    when: nevada_sheared_pad and function == "expansion"
    formula: design_thermal_movement + long_term_movement + abs(live_movement) + abs(other_movement)

checks:
  ndot.movement:
    title: Stated movement meets the policy
    category: consistency
    cite: Nevada 20.3.8
    when: nevada_sheared_pad and function == "expansion" and given(movement) and given(expansion_length)
    require: policy_movement <= abs(movement)
    fix: Design for at least the policy's movement. Leave the movement out, and it is computed.

not_needed:
  long_term:
    inputs: [creep_movement, shortening_movement]
    when: nevada_sheared_pad and superstructure == "precast"
    cite: Nevada 20.3.8
    reason: Under precast girders, Nevada counts only half the shrinkage in a pad's shear.

amend:
  quantities:
    design_thermal_movement:
      cases:
        nevada:
          when: nevada_sheared_pad
          formula: nevada_thermal_share * thermal_movement
          cite: Nevada 20.3.8
          reason: &reduced Nevada designs a pad's shear for 80% of the thermal range.
  inputs:
    movement:
      cite: Nevada 20.3.8
      reason: *reduced
      default:
        cases:
          nevada:
            when: nevada_sheared_pad and function == "expansion" and (given(expansion_length) or given(temperature_max))
            formula: policy_movement
