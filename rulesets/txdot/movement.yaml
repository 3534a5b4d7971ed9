inputs:
  temperature_change:
    title: Temperature change
    note: 105 °F in the Panhandle.
    symbol: ΔT
    unit: delta_degF
    group: Computed movement
    cite: TxDOT 5-2
    default: 70 delta_degF
    valid: {min: 0}
    plausible: {min: 50, max: 150}

rivals:
  temperature_change:
    title: Temperature change against the stated temperatures
    cite: consistency
    when: type == "steel_reinforced" and temperature_max - temperature_min > temperature_change
    formula: temperature_max - temperature_min
    states: [movement]
    level: should
    fix: Texas designs for a set change. Confirm it for this site, or give `temperature_change`.

not_needed:
  texas_long_term:
    inputs: [creep_movement, shrinkage_movement, shortening_movement]
    when: type == "steel_reinforced"
    cite: TxDOT 5-2
    reason: Texas leaves out creep, shrinkage and shortening.

amend:
  quantities:
    least_movement:
      cases:
        texas:
          when: type == "steel_reinforced" and given(expansion_length)
          formula: >
            (thermal_coefficient if given(superstructure) or given(thermal_coefficient) else least_thermal_coefficient)
            * expansion_length * temperature_change + abs(live_movement) + abs(other_movement)
          cite: TxDOT 5-2
          reason: Texas has its own temperature change.
  inputs:
    thermal_factor:
      cite: TxDOT 5-2
      reason: Texas takes no load factor.
      default: {cases: {texas: {when: type == "steel_reinforced", value: 1}}}
    movement:
      cite: TxDOT 5-2
      reason: Texas takes no load factor, and no creep, shrinkage or shortening.
      default:
        cases:
          texas:
            when: type == "steel_reinforced" and function == "expansion" and given(expansion_length)
            formula: thermal_coefficient * expansion_length * temperature_change + abs(live_movement) + abs(other_movement)
