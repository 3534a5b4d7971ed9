inputs:
  temperature_change:
    title: Temperature change
    note: 105 °F in the Panhandle.
    symbol: ΔT
    unit: delta_degF
    group: Computed movement
    cite: &analysis TxDOT 5-2, Structural Analysis
    default: 70 delta_degF
    valid: {min: 0}
    plausible: {min: 50, max: 150}

not_needed:
  texas_long_term:
    inputs: [creep_movement, shrinkage_movement, shortening_movement]
    when: type == "steel_reinforced"
    cite: *analysis
    reason: Texas leaves out creep, shrinkage and shortening.

amend:
  inputs:
    thermal_factor:
      cite: *analysis
      reason: Texas takes no load factor.
      default: {cases: {texas: {when: type == "steel_reinforced", value: 1}}}
    movement:
      cite: *analysis
      reason: Texas takes no load factor, and no creep, shrinkage or shortening.
      default:
        cases:
          texas:
            when: type == "steel_reinforced" and function == "expansion" and given(expansion_length)
            formula: thermal_coefficient * expansion_length * temperature_change + abs(live_movement) + abs(other_movement)
