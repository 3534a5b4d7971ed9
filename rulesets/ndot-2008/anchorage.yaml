inputs:
  shear_keys: {title: Shear keys, type: boolean, group: Anchorage, default: false}
  wind_structure:
    title: Wind on the structure
    note: For the whole support.
    symbol: WS
    <<: &wind {unit: kip, group: Wind and earthquake, fact: demand, valid: {min: 0}, plausible: {max: 2000}}
  wind_live: {title: Wind on live load, note: For the whole support., symbol: WL, <<: *wind}
  girders:
    {title: Girders that share the wind, symbol: n_g, type: integer, group: Wind and earthquake, valid: {min: 1}, plausible: {max: 40}}
  site_coefficient:
    {title: Site coefficient, symbol: S_site, group: Wind and earthquake, valid: {above: 0}, plausible: {min: 0.8, max: 3.5}}
  acceleration_coefficient:
    {title: Acceleration coefficient, symbol: A_g, group: Wind and earthquake, fact: demand, valid: {min: 0}, plausible: {max: 1.5}}

parameters:
  anchor_hole_oversize: {title: Hole diameter beyond the bolt's, value: 1/4 in, cite: Nevada 20.1.7}
  least_anchor_girder_distance: {title: Least distance from bolt to girder, value: 2 in, cite: Nevada 20.1.7}
  least_anchor_clearance: {title: Least clearance from bolt to bearing, value: 1/2 in, cite: Nevada 20.1.7}
  strength_iii_wind_factor: {title: "Wind on the structure, Strength III", value: 1.4, cite: Nevada 20.4.3}
  strength_v_wind_factor: {title: "Wind on the structure, Strength V", value: 0.4, cite: Nevada 20.4.3}
  anchor_resistance_factor: {title: Resistance factor for a bolt, value: 0.80, cite: Nevada 20.4.3}
  anchor_shear_coefficient: {title: Shear strength as a share of tensile, value: 0.38, cite: LRFD Eq. 6.13.2.7-2}

quantities:
  restrained:
    title: Held by anchor bolts or shear keys
    formula: anchor_bolts > 0 or shear_keys
  wind_force:
    title: Factored wind on one bearing
    symbol: V_wind
    cite: Nevada 20.4.3
    formula: max(strength_iii_wind_factor * wind_structure, strength_v_wind_factor * wind_structure + wind_live) / girders
  seismic_force:
    title: Least seismic connection force
    symbol: V_eq
    cite: Nevada 20.4.3
    formula: site_coefficient * acceleration_coefficient * dead_load
  anchor_force:
    title: Greatest force on the bolts
    symbol: V_u
    when: anchor_bolts > 0
    formula: max(restraint_force, wind_force, seismic_force)
  anchor_resistance:
    title: Factored shear resistance of one bolt
    symbol: φR_n
    cite: Nevada 20.4.3
    when: anchor_bolts > 0
    formula: >
      anchor_resistance_factor * anchor_shear_coefficient * (pi * anchor_diameter ** 2 / 4)
      * anchor_strength * anchor_shear_planes

checks:
  ndot.restraint:
    title: A restraint for a fixed bearing
    category: detailing
    cite: Nevada 20.1.7, 20.2.2
    when: elastomeric and function == "fixed"
    require: restrained
    fix: Add anchor bolts or shear keys for the full horizontal load.
  ndot.restraint_capacity:
    title: The restraint holds the wind and the seismic force
    cite: Nevada 20.2.2, 20.4.3
    when: given(restraint_capacity)
    require: max(wind_force, seismic_force) <= restraint_capacity
    fix: Strengthen the bolts or keys.
  ndot.keys:
    title: Design of the shear keys
    cite: Nevada 20.1.7
    level: review
    when: shear_keys
    states: [factored_lateral_load, wind_force, seismic_force]
    fix: The keys carry the horizontal forces in place of any bolts. Confirm that they are designed for them.
  ndot.lateral:
    title: Friction holds the lateral load
    cite: Nevada 20.1.7, 20.4.3
    note: The manual knows no restraint but bolts and keys, so `anchored` does not lift this.
    when: elastomeric and laterally_loaded and not restrained and not given(restraint_capacity)
    require: factored_lateral_load <= seat_friction * min_dead_load
    fix: Add anchor bolts or shear keys.
  ndot.wind:
    title: Friction holds the wind
    cite: Nevada 20.4.3
    when: elastomeric and not restrained
    require: wind_force <= seat_friction * min_dead_load
    fix: Add anchor bolts or shear keys.
  ndot.seismic:
    title: Friction holds the seismic force
    cite: Nevada 20.4.3
    when: elastomeric and not restrained
    require: seismic_force <= seat_friction * min_dead_load
    fix: Add anchor bolts or shear keys.
  ndot.tipping:
    title: A wind or seismic force above the vertical load
    cite: consistency
    level: question
    when: wind_force > service_load or seismic_force > service_load
    states: [wind_force, seismic_force, service_load]
    fix: Are the wind and the coefficients right? If so, show what keeps the bearing from tipping.
  ndot.free:
    title: Wind or earthquake that nothing carries past the slider or roller
    cite: Nevada 20.1.7, 20.2.2
    level: question
    when: can_slide and not has_restraint and (wind_force > lateral_load_factor * free_resistance or seismic_force > lateral_load_factor * free_resistance)
    states: [wind_force, seismic_force, free_resistance]
    fix: What carries it? If the bearing has guides, set `guided`. If keys take it, set `shear_keys`.
  ndot.anchor_shear:
    title: Anchor bolts in shear
    cite: Nevada 20.4.3
    when: anchor_bolts > 0 and not shear_keys
    require: anchor_force <= anchor_bolts * anchor_resistance
    fix: Use more, larger or stronger bolts.
  ndot.anchor_hole:
    title: Anchor bolt holes
    category: detailing
    cite: Nevada 20.1.7
    when: anchor_bolts > 0
    require: anchor_hole_diameter == anchor_diameter + anchor_hole_oversize
    fix: Make the holes 1/4 in larger than the bolts.
  ndot.anchor_girder:
    title: Bolt distance from the girder
    category: detailing
    cite: Nevada 20.1.7
    when: anchor_bolts > 0
    require: least_anchor_girder_distance <= anchor_girder_distance
    fix: Move the bolts away from the girder.
  ndot.anchor_clearance:
    title: Bolt clearance from the bearing
    category: detailing
    cite: Nevada 20.1.7
    when: elastomeric and anchor_bolts > 0
    require: least_anchor_clearance <= anchor_pad_clearance
    fix: Move the bolts away from the elastomer.

amend:
  parameters:
    agency_checks_rod_shear: {value: true, cite: Nevada 20.4.3, reason: Nevada has its own check of the bolts.}
  quantities:
    added_lateral_force:
      formula: max(wind_force, seismic_force)
      cite: Nevada 20.2.2, 20.4.3
      reason: Nevada's wind and seismic forces pass through every part that holds the bearing.
    has_restraint:
      formula: >
        guided or given(restraint_capacity) or lateral_restraint or shear_keys
        or restrained and (elastomeric or type == "sliding_plate")
      cite: Nevada 20.1.7, 20.2.2
      reason: Shear keys restrain any bearing, and bolts through the bearing plate restrain a pad.
  checks:
    # Slip under the shear deformation is still checked, since the bolts of an expansion bearing sit in slots.
    anchorage.lateral:
      when: elastomeric and laterally_loaded and not anchored and not given(restraint_capacity) and not restrained
      cite: 14.8.3.1; Nevada 20.1.7
      reason: Bolts or shear keys carry the horizontal load.
    fit.flange:
      when: elastomeric and plan_across > flange_width and not bearing_plate
      cite: Nevada 20.1.8
      reason: The bearing plate spreads the load.

not_needed:
  keyed:
    inputs: [wind_structure, wind_live, acceleration_coefficient]
    when: shear_keys and max(or_zero(wind_structure), or_zero(wind_live), or_zero(acceleration_coefficient) * dead_load) <= service_load
    reason: Shear keys carry the horizontal forces, and a review item asks for their design.
  keyed_bolts:
    inputs: [anchor_strength, anchor_grade]
    when: shear_keys
    cite: Nevada 20.1.7
    reason: Shear keys carry the horizontal forces in place of the bolts.
