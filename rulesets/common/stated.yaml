# A stated rotation or movement, set against the data that the same file gives for it. Needs `plan` and `movement`.

parameters:
  least_thermal_share: {title: Least share of the thermal range in any source, value: 0.65, cite: LRFD 14.7.5.3.2, basis: secondary}
  least_temperature_range:
    title: Range of temperature in a mild climate
    note: It stands in where a file gives a span and no temperatures.
    value: 70 delta_degF
    cite: consistency
  load_rounding: {title: Difference between two figures for one load that rounding explains, value: 1%, cite: consistency}
  impact_factor: {title: Factor for the dynamic allowance on a vehicle, value: 1.33, cite: LRFD 3.6.2.1, basis: unverified}
  least_thermal_coefficient: {title: Thermal coefficient of concrete, value: 6.0e-6 1/degF, cite: consistency}

quantities:
  rotation_parts:
    title: Stated parts of the rotation, together
    symbol: θ_parts
    unit: rad
    when: given(rotation)
    formula: or_zero(abs(rotation_dead)) + or_zero(abs(rotation_live))
  dead_parts:
    title: Stated parts of the dead load, together
    when: given(dead_load) and given(dc_load)
    formula: dc_load + or_zero(dw_load)
  least_rotation:
    title: Least that the total rotation can be
    symbol: θ_min
    unit: rad
    formula: max(rotation_allowance, rotation_parts)
  movement_parts:
    title: Stated parts of the movement, together
    symbol: Δ_parts
    formula: >
      or_zero(abs(creep_movement)) + or_zero(abs(shrinkage_movement)) + or_zero(abs(shortening_movement))
      + or_zero(abs(live_movement)) + or_zero(abs(other_movement))
  least_movement:
    title: Least movement that the file's data can mean
    symbol: Δ_min
    when: given(movement) or given(shear_deformation)
    cases:
      no_span: {when: not given(expansion_length), formula: movement_parts}
      partial:
        when: not (given(temperature_max) and given(temperature_min) and (given(superstructure) or given(thermal_coefficient)))
        formula: >
          thermal_factor * thermal_share * expansion_length
          * (thermal_coefficient if given(superstructure) or given(thermal_coefficient) else least_thermal_coefficient)
          * (temperature_max - temperature_min if given(temperature_max) and given(temperature_min) else least_temperature_range)
          + movement_parts
      thermal: {formula: design_thermal_movement + movement_parts}

checks:
  rotation.allowance:
    title: Rotation includes the allowance
    category: consistency
    cite: LRFD 14.4.2.1
    level: should
    when: elastomeric and given(rotation)
    require: least_rotation <= abs(rotation)
    fix: State the total rotation, with its dead and live parts and the allowance for uncertainty.
  load.wearing_surface:
    title: DW is added to the dead load
    cite: consistency
    level: note
    when: given(dead_load) and given(dw_load) and not given(dc_load) and dw_load > 0
    states: [dead_load]
    fix: If the dead load already includes it, set the DW column aside.
  load.impact:
    title: LL+IM is used as the live load, which is on the safe side
    cite: LRFD 14.4.1
    level: note
    when: given(live_load_with_impact) and not given(live_load)
    states: [live_load]
    fix: Give the live load without the dynamic allowance to have it left out.

rivals:
  dead_load:
    title: Stated dead load against its parts
    cite: consistency
    when: given(dead_load) and given(dc_load) and abs(dead_parts - dead_load) > load_rounding * dead_load
    cases:
      total: {when: given(dw_load) and dead_parts > dead_load, formula: dead_parts}
      more: {note: Parts that do not add up to it may be loads on top of it., formula: dead_load + dead_parts}
    keeps: [min_dead_load]
    fix: Does the dead load include DC and DW? Give either the total or its parts.
  total_load:
    title: Stated total load against its parts
    cite: consistency
    when: >
      given(total_load) and (given(live_load) or given(live_load_with_impact))
      and abs(total_load - dead_load - live_load) > 0
      and not (given(live_load) and given(live_load_with_impact) and total_load == dead_load + live_load_with_impact)
    replaces: live_load
    formula: max(total_load - dead_load, 0)
    states: [service_load]
    level:
      impossible: total_load < (1 - load_rounding) * (dead_load + live_load)
    fix: What else is in the total? Give every part of it, or set the column aside if it is factored.
  live_load_with_impact:
    title: Live load against LL+IM without the allowance
    cite: LRFD 14.4.1
    when: given(live_load) and given(live_load_with_impact) and live_load_with_impact > impact_factor * live_load
    replaces: live_load
    formula: live_load_with_impact / impact_factor
    fix: What else is in LL+IM? Give the whole live load without the dynamic allowance.
  dc_load:
    title: No dead load
    cite: consistency
    when: dead_load == 0 or service_load == 0
    replaces: dead_load
    formula: dead_load
    states: [dead_load, service_load]
    level: impossible
    fix: Every bearing carries some dead load. Fill in the reactions.
  rotation:
    title: Stated rotation against its parts
    cite: LRFD 14.4.2.1
    when: given(rotation) and least_rotation > abs(rotation)
    formula: least_rotation
    fix: What is the total rotation, with its dead and live parts and the allowance for uncertainty?
  movement:
    title: Stated movement against its causes
    cite: consistency
    when: given(movement) and (function == "expansion" or movement != 0)
    leaves_out: [shear_deformation]
    cases:
      computed: {when: function == "expansion"}
      span: {when: given(expansion_length), formula: least_movement}
      parts: {formula: "max(abs(movement), least_movement)"}
    fix: How was the movement found? Correct it or the span, temperatures and parts, or leave it out to have it computed.
  thermal_coefficient:
    title: Stated thermal coefficient against the material's
    cite: consistency
    when: given(thermal_coefficient) and given(superstructure) and given(expansion_length) and not given(movement)
    level: should
    fix: Where does the coefficient come from? Leave it out to have the usual one for the superstructure.
  shear_deformation:
    title: Stated shear deformation against the movement
    cite: consistency
    when: elastomeric and given(shear_deformation)
    cases:
      whole: {}
      least: {when: slider == "none", formula: "max(abs(shear_deformation), least_movement)"}
    fix: What takes up the rest of the movement? Show the flexibility of the support, or leave the figure out.

not_needed:
  total_beside_parts:
    inputs: [total_load]
    when: (given(dead_load) or given(dc_load)) and (given(live_load) or given(live_load_with_impact))
    reason: It is set against its parts, which the checks read.
