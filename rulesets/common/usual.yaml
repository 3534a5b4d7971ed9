# What no provision forbids, and no engineer would let by. Needs `plan`, `stated`, `usual_ranges` and a `total_height`.

parameters:
  least_load_factor: {title: Least factor on a greatest load, value: 1.25, cite: consistency}
  greatest_load_factor: {title: Greatest factor on a vertical load, value: 2.5, cite: consistency}
  greatest_impact_factor: {title: Greatest factor for impact, value: 1.5, cite: consistency}
  usual_allowance: {title: Usual allowance for uncertainty, value: 0.005 rad, cite: LRFD 14.4.2.1}
  usual_duck_thickness: {title: Usual greatest thickness of cotton duck, value: 3 in, cite: "Tadros, NDOR pad policy (3)"}
  usual_pad_slenderness: {title: "Usual least plan size of a pad, times its height", value: 3, cite: AISI section 2}

quantities:
  usual_rotation:
    title: Usual greatest rotation of the type
    unit: rad
    cases:
      steel: {when: type == "steel_reinforced", formula: steel_rotation_limit}
      plain: {when: type == "plain", formula: plain_rotation_limit}
      fiberglass: {when: type == "fiberglass", formula: fiberglass_rotation_limit}
      cotton_duck: {when: type == "cotton_duck", formula: duck_rotation_limit}
      disc: {when: type == "disc", formula: disc_rotation_limit}
      pot: {when: type == "pot", formula: pot_rotation_limit}
  evident_rotation:
    title: Rotation that the file shows
    note: From whichever of the total and its parts it gives.
    unit: rad
    cases:
      total: {when: given(rotation), formula: "hypot(max(abs(rotation), rotation_parts), cross_rotation)"}
      parts:
        formula: hypot(or_zero(abs(rotation_dead)) + or_zero(abs(rotation_live)), cross_rotation) + rotation_allowance
  traffic_uplift:
    title: Uplift under traffic
    symbol: U
    when: given(min_live_load) and min_live_load < 0
    formula: abs(min_live_load)
  load_against_uplift:
    title: Load that holds the bearing down
    symbol: P_hold
    when: given(min_live_load) and min_live_load < 0
    formula: min_dead_load
  factored_uplift:
    title: Net factored uplift
    symbol: T_u
    when: hold_down
    cases:
      traffic:
        when: given(min_live_load) and min_live_load < 0
        formula: max(traffic_uplift - load_against_uplift, -or_zero(factored_min_load), 0)
      none: {when: given(min_live_load) and not given(factored_min_load), formula: 0 * kip}
      factored: {formula: "max(-factored_min_load, 0)"}
  factored_load_is_excessive:
    title: A factored load is above what any load factor explains
    formula: >
      given(factored_dead_load) and factored_dead_load > greatest_load_factor * (dead_load if given(dead_load) or given(dc_load) else service_load)
      or combined == "none" and max(or_zero(factored_load), or_zero(factored_min_load)) > greatest_load_factor * service_load
  factored_load_is_deficient:
    title: A factored load is below its service one
    note: A dead load may take a factor a little under 1.
    formula: >
      combined == "none"
      and (given(factored_load) and factored_load < service_load or given(factored_along_load) and factored_along_load < along_load
      or given(factored_cross_load) and factored_cross_load < cross_load or least_load_factor * factored_dead_load < min_dead_load)
  factored_rotation_is_excessive:
    title: The factored rotation is above what any load factor explains
    when: given(factored_rotation) and (given(rotation) or given(rotation_dead))
    formula: abs(factored_rotation) > greatest_load_factor * evident_rotation + 2 * usual_allowance

checks:
  anchorage.uplift:
    title: No uplift, or a hold-down
    cite: consistency
    when: not hold_down and (given(min_live_load) and min_live_load < 0 or given(factored_min_load))
    cases:
      factored:
        note: Where the traffic lifts, the next case gives the ratio, unless only this one shows the uplift.
        when: >
          given(factored_min_load) and (not (given(min_live_load) and min_live_load < 0)
          or factored_min_load < 0 and not (given(min_dead_load) and traffic_uplift > load_against_uplift))
        require: 0 <= factored_min_load
      traffic: {require: traffic_uplift <= load_against_uplift}
    fix: Tie the girder down and set `hold_down`, or add ballast.

  anchorage.hold_down:
    title: The hold-down
    cite: consistency
    level: review
    when: hold_down
    states: [factored_uplift]
    fix: Confirm that each part of it carries the uplift, plates and welds included, and that it lets the bearing turn and move.

  # The rest have no `require`: each is raised where its `when` is known to hold, and asks for no input.
  range.uplift:
    title: An uplift far above the downward load
    cite: consistency
    level: question
    when: hold_down and max(or_zero(-min_live_load), or_zero(-factored_min_load)) > greatest_load_factor * service_load
    states: [min_live_load, factored_min_load, service_load]
    fix: Is it for one bearing, and in the right unit? If so, show the design of the hold-down.
  range.load_factors:
    title: A factored load that no load factor explains
    cite: consistency
    level: question
    when: factored_load_is_excessive or factored_load_is_deficient
    states: [service_load, factored_load, factored_dead_load, factored_min_load, along_load, factored_along_load, cross_load, factored_cross_load]
    fix: Which is right? A factored load is not below its service one, nor several times as large.
  usual.load:
    title: No load
    cite: consistency
    level: caution
    when: given(total_load) and total_load == 0
    fix: Every bearing carries some dead load. Fill in the reactions.
  usual.lift_off:
    title: The girder lifts off
    cite: consistency
    level: caution
    when: (given(min_dead_load) and min_dead_load == 0 or factored_min_load == 0) and dead_load > 0
    fix: With no least load, nothing holds the bearing in place. Provide for uplift, or correct the figure.
  usual.expansion:
    title: An expansion bearing that does not move
    cite: consistency
    level: caution
    when: function == "expansion" and movement == 0 and cross_movement == 0 and not is_load_case
    fix: Give its movement, or call it fixed.
  usual.fixed:
    title: A fixed bearing with causes of movement
    cite: consistency
    level: question
    when: function == "fixed" and movement == 0 and (movement_parts > 0 or given(expansion_length) and expansion_length > 0)
    states: [expansion_length, movement_parts]
    fix: Is it fixed? A fixed bearing is checked with no movement. If it is away from the point of fixity, give its `movement`.
  usual.rotation:
    title: Rotation beyond the type's usual range
    cite: Nevada Figure 20.2-A
    level: caution
    when: evident_rotation > usual_rotation
    states: [evident_rotation, usual_rotation]
    fix: Confirm the rotation and its unit, and show that the girder clears its seat. Bevel the plate, or choose another type.
  usual.height:
    title: Height beyond the type's usual range
    cite: AISI section 2; Tadros, NDOR pad policy (3)
    level: caution
    when: >
      type == "cotton_duck"
      and (thickness > usual_duck_thickness or usual_pad_slenderness * thickness > min(plan_along, plan_across))
      or elastomeric and total_height > min(plan_along, plan_across)
    states: [total_height, plan_along, plan_across]
    fix: Confirm the dimensions, and that the bearing and the girder on it are stable.
  usual.thermal_factors:
    title: Thermal factors below any source's
    cite: consistency
    level: caution
    when: thermal_share < least_thermal_share or thermal_factor < 1
    states: [thermal_factor, thermal_share]
    fix: Use at least 65% of the range, with a factor of at least 1.
  usual.allowance:
    title: A rotation allowance below the usual one
    cite: LRFD 14.4.2.1
    level: caution
    when: given(rotation_allowance) and rotation_allowance < usual_allowance
    states: [rotation_allowance]
    fix: Confirm that an approved quality control plan justifies it.
  usual.load_factors:
    title: An unusual factor between two loads
    cite: consistency
    level: caution
    when: >
      live_load_with_impact > greatest_impact_factor * live_load
      or combined == "none" and given(factored_load) and type == "pot" and factored_load < least_load_factor * service_load
      or combined == "none" and has_factored_lateral and has_service_lateral
      and factored_horizontal_load < least_load_factor * horizontal_load
    states: [service_load, live_load_with_impact, factored_load, horizontal_load, factored_horizontal_load]
    fix: Confirm which loads are factored, and that the service loads are complete.
  usual.rotation_factor:
    title: A factored rotation that no load factor explains
    cite: consistency
    level: question
    when: (elastomeric or type == "disc") and factored_rotation_is_excessive
    states: [rotation, factored_rotation]
    fix: Is the service rotation complete? The checks use it, and not the factored one.
  usual.other_factors:
    title: A factored movement or cross rotation that no load factor explains
    cite: consistency
    level: question
    when: >
      not abs(movement) <= abs(factored_movement) <= greatest_load_factor * abs(movement)
      or (elastomeric or given(cross_movement))
      and not abs(cross_movement) <= abs(factored_cross_movement) <= greatest_load_factor * abs(cross_movement)
      or abs(factored_cross_rotation) < abs(cross_rotation)
      or type not in ("pot", "spherical", "cylindrical")
      and abs(factored_cross_rotation) > greatest_load_factor * abs(cross_rotation) + usual_allowance
    states: [movement, factored_movement, cross_movement, factored_cross_movement, cross_rotation, factored_cross_rotation]
    fix: Which is right? A factored figure is not below its service one, nor several times as large.
  usual.geometry:
    title: Dimensions of some other bearing
    cite: consistency
    level: caution
    when: >
      type in ("plain", "cotton_duck") and (given(layers) and layers > 1 and layers * layer_thickness > thickness or given(shim_thickness))
      or given(hole_diameter) and holes == 0
      or type == "pot" and (diameter < pot_diameter or length < pot_diameter or width < pot_diameter)
    states: [layers, shim_thickness, hole_diameter, diameter, length, width]
    fix: Layers or shims on a pad, a hole's size with no holes, or a pot wider than its bearing are not checked. Which is right?
  fit.flange:
    title: A bearing wider than its flange
    cite: AISI section 3
    level: caution
    when: elastomeric and plan_across > flange_width
    states: [plan_across, flange_width]
    fix: The stress is taken on the whole pad. Narrow it, or show a sole plate stiff enough to load all of it.

# Each reason holds only while the figure that it names really does cover the input.
not_needed:
  factored_loads:
    inputs: [factored_load, factored_dead_load, factored_min_load]
    when: not factored_load_is_excessive
    reason: The service loads cover it.
  impact:
    inputs: [live_load_with_impact]
    when: given(live_load)
    reason: Bearings are designed without the dynamic allowance, and it is set against the live load.
  held_down:
    inputs: [min_live_load]
    when: hold_down and -min_live_load <= greatest_load_factor * service_load
    reason: The hold-down takes any uplift.
  factored_rotation:
    inputs: [factored_rotation]
    when: not factored_rotation_is_excessive
    reason: The service rotation covers it.
  factored_cross_rotation:
    inputs: [factored_cross_rotation]
    when: given(cross_rotation) and abs(factored_cross_rotation) <= greatest_load_factor * abs(cross_rotation) + usual_allowance
    reason: The service rotation covers it.
  factored_movement:
    inputs: [factored_movement]
    when: abs(factored_movement) <= greatest_load_factor * abs(movement)
    reason: The service movement covers it.
  factored_cross_movement:
    inputs: [factored_cross_movement]
    when: abs(factored_cross_movement) <= greatest_load_factor * abs(cross_movement)
    reason: The service movement covers it.
  least_load:
    inputs: [min_dead_load]
    when: min_dead_load <= service_load
    reason: It matters only where friction holds the bearing.
  fixed_span:
    inputs: [expansion_length, creep_movement, shrinkage_movement, shortening_movement, live_movement, other_movement]
    when: function == "fixed" and movement == 0
    reason: A fixed bearing is checked with no movement, and a question asks why it has causes of one.
