# The design movement, where the design gives its causes and not its total.
quantities:
  thermal_movement:
    title: Thermal movement over the full range
    symbol: Δ_T
    cite: LRFD Eq. 3.12.2.3-1
    formula: thermal_coefficient * expansion_length * (temperature_max - temperature_min)
  design_thermal_movement:
    title: Thermal movement for design
    symbol: Δ_T,d
    formula: thermal_factor * thermal_share * thermal_movement

amend:
  inputs:
    movement:
      default:
        cases:
          computed:
            when: function == "expansion" and (given(expansion_length) or given(temperature_max))
            formula: >
              design_thermal_movement + abs(creep_movement) + abs(shrinkage_movement) + abs(shortening_movement)
              + abs(live_movement) + abs(other_movement)
