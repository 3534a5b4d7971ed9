# Texas's reduced movement is for the shear of a steel-reinforced pad. A slider or a slot must allow the whole travel.
inputs:
  temperature_change:
    title: Temperature change
    note: 105 °F in the Panhandle. The checks never take less than 70 °F.
    symbol: ΔT
    unit: delta_degF
    group: Computed movement
    cite: TxDOT 5-2
    default: {formula: texas_least_change}
    valid: {min: 0}
    plausible: {min: 50, max: 150}

parameters:
  texas_least_change: {title: Minimum temperature change in Texas, value: 70 delta_degF, cite: TxDOT 5-2}

quantities:
  texas_sheared_pad:
    title: A steel-reinforced pad that takes the whole movement in shear
    formula: type == "steel_reinforced" and slider == "none"
  texas_change:
    title: Temperature change for design
    symbol: ΔT_d
    cite: TxDOT 5-2
    when: type == "steel_reinforced" and given(expansion_length)
    formula: max(temperature_change, texas_least_change)
  texas_factored_change:
    title: Temperature change with any load factor that the design states
    note: Texas itself takes none.
    symbol: ΔT_u
    cite: TxDOT 5-2
    when: type == "steel_reinforced" and (slider != "none" or given(slot_length))
    formula: (max(thermal_factor, 1) if given(thermal_factor) else 1) * texas_change
  texas_travel_change:
    title: Temperature change for the travel of a slider or a slot
    symbol: ΔT_f
    cite: TxDOT 5-2; LRFD 3.12.2
    when: type == "steel_reinforced" and (slider != "none" or given(slot_length))
    cases:
      site:
        when: given(temperature_max) and given(temperature_min)
        formula: max(texas_factored_change, thermal_factor * thermal_share * (temperature_max - temperature_min))
      policy: {formula: texas_factored_change}
  texas_least_coefficient:
    title: Thermal coefficient, or that of concrete where the file shows none
    symbol: α_min
    cite: consistency
    when: type == "steel_reinforced" and (given(movement) or given(shear_deformation) or given(slot_length))
    formula: thermal_coefficient if given(superstructure) or given(thermal_coefficient) else least_thermal_coefficient
  texas_least_travel:
    title: Minimum travel that the file's data can mean
    symbol: Δ_f,min
    cite: TxDOT 5-2
    formula: texas_least_coefficient * expansion_length * texas_travel_change + movement_parts

checks:
  txdot.temperature:
    title: A temperature change below Texas's minimum
    cite: TxDOT 5-2
    level: caution
    when: temperature_change < texas_change
    states: [temperature_change, texas_change]
    fix: The checks take the minimum in its place. Correct `temperature_change`, or leave it out.
  txdot.thermal_factor:
    title: A thermal load factor below 1 on the travel of a slider or a slot
    cite: TxDOT 5-2
    level: question
    when: type == "steel_reinforced" and (slider != "none" or given(slot_length)) and thermal_factor < 1
    states: [thermal_factor]
    fix: Texas takes the temperature change in full. Correct `thermal_factor`, or leave it out.

rivals:
  temperature_change:
    title: Temperature change against the stated temperatures
    cite: consistency
    when: texas_sheared_pad and temperature_max - temperature_min > texas_change
    formula: temperature_max - temperature_min
    states: [movement]
    level: should
    fix: Texas designs for a set change. Confirm it for this site, or give `temperature_change`.

not_needed:
  texas_long_term:
    inputs: [creep_movement, shrinkage_movement, shortening_movement]
    when: texas_sheared_pad
    cite: TxDOT 5-2
    reason: Texas leaves creep, shrinkage and shortening out of a pad's shear.

amend:
  quantities:
    least_movement:
      cite: TxDOT 5-2
      reason: Texas has its own temperature change.
      cases:
        texas:
          when: texas_sheared_pad and given(expansion_length)
          formula: texas_least_coefficient * expansion_length * texas_change + abs(live_movement) + abs(other_movement)
        texas_slider: {when: type == "steel_reinforced" and given(expansion_length), formula: texas_least_travel}
    slider_travel:
      cases:
        texas_slot:
          when: texas_sheared_pad and function == "expansion" and given(slot_length) and given(expansion_length)
          formula: max(abs(movement), or_zero(abs(factored_movement)), texas_least_travel)
          cite: TxDOT 5-2
          reason: A slot must allow for what Texas leaves out of the pad's shear.
  inputs:
    thermal_factor:
      cite: TxDOT 5-2
      reason: Texas takes no load factor on a pad's shear.
      default: {cases: {texas: {when: texas_sheared_pad and not given(slot_length), value: 1}}}
    movement:
      cite: TxDOT 5-2
      default:
        cases:
          texas:
            when: texas_sheared_pad and function == "expansion" and given(expansion_length)
            formula: thermal_coefficient * expansion_length * texas_change + abs(live_movement) + abs(other_movement)
            reason: Texas takes no load factor, and no creep, shrinkage or shortening, in a pad's shear.
          texas_slider:
            when: type == "steel_reinforced" and function == "expansion" and given(expansion_length)
            formula: >
              thermal_coefficient * expansion_length * texas_travel_change
              + abs(creep_movement) + abs(shrinkage_movement) + abs(shortening_movement) + abs(live_movement) + abs(other_movement)
            reason: Texas's temperature change is the minimum for a slider too, and nothing is left out of its travel.
