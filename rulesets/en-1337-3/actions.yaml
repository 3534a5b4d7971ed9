# The checks take ultimate design actions as stated. Each is set against whatever else the file says of it.
parameters:
  action_factor: {title: Factor between a service action and an ultimate one, symbol: γ_F, value: 1.35, cite: consistency, basis: unverified}
  least_thermal_coefficient: {title: Thermal coefficient of concrete, value: 6.0e-6 1/degF, cite: consistency}
  least_temperature_range:
    title: Range of temperature in a mild climate
    note: It stands in where a file gives a span and no temperatures.
    value: 70 delta_degF
    cite: consistency
  impact_factor: {title: Factor for the dynamic allowance on a vehicle, value: 1.33, cite: LRFD 3.6.2.1, basis: unverified}

quantities:
  evident_dead_load:
    title: Service dead load that the file shows
    formula: max(or_zero(dead_load), or_zero(dc_load) + or_zero(dw_load), or_zero(min_dead_load))
  evident_live_load:
    title: Service live load that the file shows
    formula: >
      max(or_zero(live_load), or_zero(min_live_load),
      or_zero(live_load_with_impact) / impact_factor if given(live_load) else or_zero(live_load_with_impact))
  least_factored_load:
    title: Factored load that the service loads call for
    formula: >
      max(action_factor * max(or_zero(total_load), evident_dead_load + evident_live_load),
      or_zero(factored_dead_load) + action_factor * evident_live_load)
  least_service_load:
    title: Minimum permanent load, less the factored uplift of the traffic
    formula: min_dead_load + action_factor * or_zero(min(min_live_load, 0))

  service_rotation:
    title: Service rotation that the file shows
    unit: rad
    formula: max(or_zero(abs(rotation)), or_zero(abs(rotation_dead)) + or_zero(abs(rotation_live)))

  service_lateral_load:
    title: Service horizontal load that the file shows
    formula: max(horizontal_load, or_zero(along_load), or_zero(cross_load)) if has_service_lateral else 0
  least_factored_lateral_load:
    title: Factored horizontal load that the file calls for
    formula: >
      max(action_factor * service_lateral_load, or_zero(factored_along_load), or_zero(factored_cross_load),
      factored_horizontal_load if has_factored_lateral else 0)
  shear_flexibility:
    title: Shear movement for each unit of horizontal load
    symbol: c_xy
    when: covered
    formula: shearing_thickness / (shear_modulus * length * width)
  held_across:
    title: Guides or keys take the horizontal load, unless it is stated as longitudinal
    formula: guided or given(restraint_capacity)
  load_shear_along:
    title: Movement from the longitudinal load
    cases:
      none: {when: function == "fixed" or least_factored_lateral_load == 0, formula: 0 * mm}
      free: {formula: "shear_flexibility * max(or_zero(factored_along_load), action_factor * or_zero(along_load))"}
  load_shear_across:
    title: Movement from the transverse load
    cases:
      none: &held {when: function == "fixed" or held_across or least_factored_lateral_load == 0, formula: 0 * mm}
      free: {formula: "shear_flexibility * max(or_zero(factored_cross_load), action_factor * or_zero(cross_load))"}
  load_shear_undirected:
    title: Movement from the rest of the horizontal load
    note: It is what neither the longitudinal load nor the transverse movement has already taken.
    cases:
      none: *held
      free:
        formula: >
          sqrt(max((shear_flexibility * least_factored_lateral_load) ** 2 - load_shear_along ** 2
          - max(load_shear_across, abs(factored_cross_movement)) ** 2, 0))

  span_movement:
    title: Thermal movement of the span over its whole range
    note: A bearing is set within the range, so the whole of it stands for the factored movement one way.
    formula: >
      (thermal_coefficient if given(superstructure) or given(thermal_coefficient) else least_thermal_coefficient) * expansion_length
      * (temperature_max - temperature_min if given(temperature_max) and given(temperature_min) else least_temperature_range)
      if given(expansion_length) else 0
  movement_parts:
    title: Stated parts of the movement, together
    formula: >
      or_zero(abs(creep_movement)) + or_zero(abs(shrinkage_movement)) + or_zero(abs(shortening_movement))
      + abs(live_movement) + abs(other_movement)
  stated_movement:
    title: Service movement as stated
    formula: max(or_zero(abs(movement)), or_zero(abs(shear_deformation)))
  service_movement:
    title: Service movement that the file shows
    formula: max(stated_movement, span_movement + movement_parts)
  least_factored_movement:
    title: Factored longitudinal movement that the file calls for
    note: A stated service movement may include the shear from horizontal loads already. A span and the other causes do not.
    formula: >
      max(service_movement, action_factor * stated_movement,
      hypot(span_movement + action_factor * movement_parts + load_shear_along, load_shear_undirected))
  least_factored_cross_movement:
    title: Factored transverse movement that the file calls for
    formula: max(action_factor * abs(cross_movement), load_shear_across) if given(factored_cross_movement) else load_shear_across

checks:
  actions.lateral:
    title: A service horizontal load with no factored one
    cite: consistency
    level: question
    when: >
      covered and service_lateral_load > 0 and not has_factored_lateral
      and not (function == "fixed" and anchored and not given(restraint_capacity))
    states: [horizontal_load]
    fix: What is its ultimate design value? Give `factored_horizontal_load`.
  usual.lateral:
    title: A horizontal load above the vertical one
    cite: consistency
    level: question
    when: covered and least_factored_lateral_load > factored_load
    states: [least_factored_lateral_load, factored_load]
    fix: Is it for one bearing, and in the right unit? If so, show what keeps the bearing from tipping.
  range.uplift:
    title: An uplift above the downward load
    cite: consistency
    level: question
    when: covered and hold_down and max(or_zero(-min_live_load), or_zero(-factored_min_load)) > factored_load
    states: [min_live_load, factored_min_load, factored_load]
    fix: Is it for one bearing, and in the right unit? If so, show the design of the hold-down.
  factored_total:
    title: the factored load is below the service load
    level: impossible
    when: given(factored_load) and (factored_load < total_load or factored_load < dead_load or factored_load < live_load)

rivals:
  factored_load:
    title: Factored load against the service loads
    cite: consistency
    when: least_factored_load > factored_load
    formula: least_factored_load
    fix: Is it an ultimate design value? It is less than the service loads with their usual factor.
  factored_min_load:
    title: Minimum factored load against the service loads
    cite: consistency
    when: least_service_load < factored_min_load
    formula: least_service_load
    fix: Does the horizontal force act with the minimum load? If so, give that one.
  factored_horizontal_load:
    title: Factored horizontal load against the service one
    cite: consistency
    when: has_factored_lateral and action_factor * service_lateral_load > factored_horizontal_load
    formula: action_factor * service_lateral_load
    fix: &unfactored Is it an ultimate design value? It is less than the service one with its usual factor.
  factored_movement:
    title: Factored movement against its causes
    cite: consistency
    when: least_factored_movement > abs(factored_movement)
    formula: least_factored_movement
    fix: >
      Does it include the span's movement and the shear from the horizontal load, with their factors? If guides or keys
      take that load, set `guided` or give their `restraint_capacity`.
  factored_cross_movement:
    title: Factored transverse movement against its causes
    cite: consistency
    when: least_factored_cross_movement > abs(factored_cross_movement)
    formula: least_factored_cross_movement
    fix: >
      Does it include the service movement and the shear from the transverse load, with their factors? If guides or keys
      take that load, set `guided` or give their `restraint_capacity`.
  factored_rotation:
    title: Factored rotation against the service one
    cite: consistency
    when: action_factor * service_rotation > abs(factored_rotation)
    formula: action_factor * service_rotation
    fix: *unfactored
  factored_cross_rotation:
    title: Factored cross rotation against the service one
    cite: consistency
    when: given(factored_cross_rotation) and action_factor * abs(cross_rotation) > abs(factored_cross_rotation)
    formula: action_factor * cross_rotation
    fix: *unfactored

# Each reason holds only while the factored figure really does cover the input. Where it does not, a rival tries the checks.
not_needed:
  service_loads:
    inputs: [dead_load, dc_load, dw_load, live_load, live_load_with_impact, min_live_load, total_load, min_dead_load, factored_dead_load]
    when: least_factored_load <= factored_load
    reason: &covers The factored one covers it.
  service_rotation:
    inputs: [rotation, rotation_dead, rotation_live]
    when: action_factor * service_rotation <= abs(factored_rotation)
    reason: *covers
  service_movement:
    inputs: [movement, shear_deformation, expansion_length, creep_movement, shrinkage_movement, shortening_movement,
             live_movement, other_movement]
    when: least_factored_movement <= abs(factored_movement)
    reason: *covers
  service_cross_rotation:
    inputs: [cross_rotation]
    when: action_factor * abs(cross_rotation) <= abs(factored_cross_rotation)
    reason: *covers
  service_cross_movement:
    inputs: [cross_movement]
    when: action_factor * abs(cross_movement) <= abs(factored_cross_movement)
    reason: *covers
  service_lateral:
    inputs: [horizontal_load, along_load, cross_load]
    when: has_factored_lateral and action_factor * service_lateral_load <= factored_horizontal_load
    reason: *covers
  seismic_in_lateral:
    inputs: [seismic_load]
    when: seismic_load <= service_lateral_load
    note: These rules have no combinations, so an EQ load case is added into the horizontal load.
    reason: The horizontal load includes it.
