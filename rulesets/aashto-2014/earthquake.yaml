# The seismic connection force and support length. The figures are from other engineers' calculations.
parameters:
  low_acceleration: {title: Acceleration below which zone 1 has lesser figures, value: 0.05, <<: &zone_1 {cite: 3.10.9.2, basis: secondary}}
  low_connection_share: {title: "Connection force as a share of the dead load, at a low acceleration", value: 0.15, <<: *zone_1}
  connection_share: {title: "Connection force as a share of the dead load, in the rest of zone 1", value: 0.25, <<: *zone_1}
  greatest_zone_1_acceleration: {title: Acceleration above which zone 1 is in doubt, value: 0.4, cite: consistency}
  connection_response_factor: {title: Response modification factor for a connection, value: 0.8, cite: 3.10.9, basis: secondary}
  support_base_length: {title: Support length for any bridge, value: 8 in, <<: &support {cite: 4.7.4.4, basis: secondary}}
  support_deck_rate: {title: Support length for each foot of deck, value: 0.02 in, <<: *support}
  support_column_rate: {title: Support length for each foot of column, value: 0.08 in, <<: *support}
  support_skew_coefficient: {title: "Increase for skew, times its square in degrees", value: 0.000125, <<: *support}
  one_degree: {title: One degree, value: 1 deg, <<: *support}
  low_support_share: {title: "Share of the support length, at a low acceleration in zone 1", value: 0.75, <<: *support}
  zone_1_support_share: {title: "Share of the support length, in the rest of zone 1", value: 1.0, <<: *support}
  high_support_share: {title: "Share of the support length, in zones 2 to 4", value: 1.5, <<: *support}

tables:
  zone_by_category:
    title: Seismic zone that matches a seismic design category
    cite: consistency
    keys: [{name: category}]
    rows: {A: 1, B: 2, C: 3, D: 4}

quantities:
  is_seismic:
    title: A seismic zone, acceleration or load is stated
    formula: given(seismic_zone) or given(seismic_acceleration) or given(seismic_load)
  category_matches_zone:
    title: The seismic design category is that of the zone
    when: given(seismic_category)
    formula: given(seismic_zone) and seismic_zone == lookup(zone_by_category, seismic_category)
  tributary_dead_load:
    title: Dead load that the connection holds
    symbol: P_trib
    <<: *zone_1
    when: given(seismic_zone) and seismic_zone == 1
    formula: max(dead_load, unit_dead_load / fixed_bearings) if function == "fixed" else dead_load
  connection_force:
    title: Seismic connection force
    symbol: H_conn
    when: is_seismic
    cases:
      no_zone: {when: given(seismic_load) and not given(seismic_zone), formula: seismic_load}
      zone_1:
        when: seismic_zone == 1
        formula: >
          max((low_connection_share if seismic_acceleration < low_acceleration else connection_share) * tributary_dead_load,
          or_zero(seismic_load))
        <<: *zone_1
      elastic: {formula: seismic_load / connection_response_factor, cite: 3.10.9, basis: secondary}
  least_support_length:
    title: Minimum support length
    symbol: N
    <<: *support
    when: given(support_length) or given(seismic_zone)
    formula: >
      (high_support_share if seismic_zone > 1 else low_support_share if seismic_acceleration < low_acceleration else zone_1_support_share)
      * (support_base_length + support_deck_rate * deck_length / ft + support_column_rate * column_height / ft)
      * (1 + support_skew_coefficient * (skew / one_degree) ** 2)

checks:
  seismic.support_length:
    title: Support length
    <<: *support
    when: given(support_length)
    require: least_support_length <= support_length
    fix: Lengthen the seat, or add restrainers.
  seismic.connection:
    title: The seismic connection
    cite: 3.10.9
    basis: secondary
    level: review
    when: >
      is_seismic and not given(restraint_capacity)
      and (anchor_bolts == 0 or elastomeric and function == "expansion" and not guided and not rods_hold_girder)
    states: [connection_force, seismic_zone, seismic_load, tributary_dead_load]
    fix: Confirm what carries this force in each restrained direction, or describe the anchor rods or the `restraint_capacity`.
  seismic.support:
    title: Support length against unseating
    <<: *support
    level: review
    when: given(seismic_zone) and function == "expansion" and not given(support_length)
    states: [least_support_length, seismic_zone]
    fix: Confirm that the seat is long enough, or give `support_length`.
  seismic.path:
    title: A seismic load that only the pad holds
    cite: consistency
    level: question
    when: >
      elastomeric and function == "expansion" and not has_restraint and not rods_hold_girder
      and (anchor_bolts > 0 or not anchored)
      and (connection_force if given(seismic_zone) and seismic_zone > 1 else seismic_load) > seat_friction * min_dead_load
    states: [seismic_load, connection_force, min_dead_load]
    fix: What carries it? Describe anchor rods that hold the sole plate, or give the `restraint_capacity` of the keys.
  seismic.share:
    title: A connection force above the vertical load, with nothing described to carry it
    cite: consistency
    level: question
    when: anchor_bolts == 0 and not given(restraint_capacity) and low_connection_share * tributary_dead_load > service_load
    states: [tributary_dead_load, service_load]
    fix: Confirm the unit's dead load, and describe the anchor rods or give the `restraint_capacity`.
  seismic.zone:
    title: A seismic zone that is missing, or that the other figures belie
    cite: consistency
    level: question
    when: >
      given(seismic_category) and not category_matches_zone
      or seismic_zone == 1 and seismic_acceleration > greatest_zone_1_acceleration
    states: [seismic_zone, seismic_category, seismic_acceleration]
    fix: Which is the `seismic_zone`? These checks go by the zone, and take categories A to D to match zones 1 to 4.
  seismic.no_load:
    title: No elastic load on a restrained bearing in zones 2 to 4
    cite: consistency
    level: question
    when: (function == "fixed" or guided) and seismic_zone > 1 and seismic_load == 0
    states: [seismic_zone, seismic_load]
    fix: Give the force on this bearing from the elastic analysis.
  seismic.unit:
    title: A unit that weighs less than one bearing carries
    cite: consistency
    level: question
    when: function == "fixed" and seismic_zone == 1 and unit_dead_load < dead_load
    states: [unit_dead_load, dead_load]
    fix: Give the dead load of all the superstructure that the fixed bearings hold.
  seismic.deck:
    title: A deck that is shorter than the expansion length
    cite: consistency
    level: question
    when: given(support_length) and deck_length < expansion_length
    states: [deck_length, expansion_length]
    fix: Which is right? The deck runs to the next joint, so it reaches at least to the point of fixity.

rivals:
  seismic_load:
    title: An elastic load below the connection force of zone 1
    cite: consistency
    when: given(seismic_load) and given(seismic_zone) and seismic_zone > 1 and connection_force < connection_share * dead_load
    replaces: connection_force
    formula: connection_share * dead_load
    fix: Is `seismic_load` the whole elastic force? A part fails on the force that zone 1 would give it.
  seismic_zone:
    title: A seismic load with no zone
    cite: 3.10.9
    basis: secondary
    when: given(seismic_load) and not given(seismic_zone)
    replaces: connection_force
    formula: seismic_load / connection_response_factor
    fix: Which is the seismic zone? In zones 2 to 4 a connection takes more than the elastic load. Give `seismic_zone`.

not_needed:
  category:
    inputs: [seismic_category]
    when: category_matches_zone
    reason: The checks read the zone that matches it.
  unit_load:
    inputs: [unit_dead_load]
    when: given(seismic_zone) and (function == "expansion" or seismic_zone > 1)
    <<: *zone_1
    reason: Only a fixed bearing in zone 1 takes a share of it.
  free_in_earthquake:
    inputs: [seismic_zone, seismic_load]
    when: slides and not has_restraint and or_zero(seismic_load) <= (1 + load_rounding) * lateral_load_factor * free_resistance
    reason: A free slider or roller restrains no direction, and its friction covers the load.

amend:
  quantities:
    prescribed_force:
      cases:
        seismic:
          when: is_seismic and not (slides and not has_restraint)
          formula: max(connection_force, added_lateral_force)
          cite: 3.10.9
          basis: secondary
          reason: The connection force acts in each direction that is restrained.
