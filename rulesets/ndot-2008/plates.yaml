inputs:
  bearing_plate:
    title: Bearing plate
    note: There is a steel plate on top of the bearing.
    type: boolean
    group: Bearing plate
    cite: Nevada 20.2.1
    default: {formula: 'superstructure in ("steel", "precast")'}
    absent: false
    described: given(plate_length) or given(plate_width) or given(plate_thickness) or given(plate_beveled) and plate_beveled
  movement_range:
    title: Full range of movement
    note: For the slots in the bearing plate.
    symbol: Δ_range
    cite: Nevada 20.1.8
    default:
      cases:
        stated_movement:
          note: The full range is never less than the movement one way.
          when: given(movement)
          formula: max(full_movement, abs(movement))
        computed: {formula: full_movement}
    <<: &travel {unit: in, group: Bearing plate, fact: demand, plausible: {min: -48, max: 48}}
  rotation_movement:
    title: Movement from end rotation
    note: At the level of the bearing plate.
    symbol: Δ_θ
    <<: *travel

parameters:
  plate_extra_width: {title: Plate width beyond the bearing's, value: 1 in, cite: Nevada 20.1.8}
  plate_end_clearance: {title: Plate beyond each end of the bearing, value: 1 in, cite: Nevada 20.3.6}
  least_plate_thickness: {title: Least plate thickness, value: 1.5 in, cite: Nevada 20.1.8}
  bevel_slope: {title: Slope above which the plate is bevelled, value: 1%, cite: Nevada 20.1.8}
  slot_load_factor: {title: Load factor on the movement in a slot, value: 1.2, cite: Nevada 20.1.8}
  slot_allowance: {title: Added length of a slot, value: 1 in, cite: Nevada 20.1.8}
  slot_increment: {title: Step that a slot is rounded up to, value: 1/4 in, cite: Nevada 20.1.8}

quantities:
  full_movement:
    title: Whole thermal range, with every other movement
    symbol: Δ_full
    cite: Nevada 20.1.8
    formula: >
      thermal_movement + abs(creep_movement) + abs(shrinkage_movement) + abs(shortening_movement)
      + abs(live_movement) + abs(other_movement)
  slot_required:
    title: Slot length required
    symbol: L_req
    cite: Nevada 20.1.8
    when: function == "expansion" and anchor_bolts > 0
    formula: >
      round_up(anchor_diameter + slot_load_factor * (abs(movement_range) + abs(rotation_movement)) + slot_allowance,
      slot_increment)

checks:
  ndot.plate:
    title: A bearing plate under a steel or precast girder
    category: detailing
    cite: Nevada 20.2.1
    when: elastomeric and given(bearing_plate) and given(superstructure) and superstructure != "cast_in_place"
    require: bearing_plate
    fix: Provide a bearing plate.
  ndot.plate_width:
    title: Bearing plate width
    category: detailing
    cite: Nevada 20.1.8
    when: elastomeric and bearing_plate
    require: plan_across + plate_extra_width <= plate_width
    fix: Widen the bearing plate.
  ndot.plate_length:
    title: Bearing plate length
    category: detailing
    cite: Nevada 20.3.6
    when: elastomeric and bearing_plate
    require: plan_along + 2 * plate_end_clearance <= plate_length
    fix: Lengthen the bearing plate.
  ndot.plate_thickness:
    title: Bearing plate thickness
    category: detailing
    cite: Nevada 20.1.8
    when: elastomeric and bearing_plate
    require: least_plate_thickness <= plate_thickness
    fix: Thicken the bearing plate, measured at its thin edge.
  ndot.plate_bevel:
    title: Bevelled plate on a slope
    category: detailing
    cite: Nevada 20.1.8
    when: elastomeric and bearing_plate and abs(slope) > bevel_slope
    require: plate_beveled
    fix: Bevel the plate to the grade plus the final camber.
  ndot.slot:
    title: Slot length
    category: detailing
    cite: Nevada 20.1.8
    # Under a slider, rods that hold only the masonry plate do not move.
    when: function == "expansion" and anchor_bolts > 0 and (slider == "none" or rods_hold_girder)
    require: slot_required <= slot_length
    fix: Lengthen the slots.
  fit.slot:
    title: The slot fits in its plate
    category: consistency
    cite: consistency
    when: given(slot_length) and given(plate_length)
    require: not slot_length >= plate_length
    states: [slot_length, plate_length]
    fix: Lengthen the plate.

rivals:
  movement_range:
    title: Stated range of movement against its causes
    cite: Nevada 20.1.8
    when: given(movement_range) and function == "expansion"
    cases:
      computed: {}
      least: {formula: "max(abs(movement_range), abs(movement))"}
    fix: How was the range found? It is never less than the movement one way. Leave it out to have it computed.

not_needed:
  no_slots:
    inputs: [movement_range, rotation_movement]
    when: function == "fixed" or anchor_bolts == 0
    cite: Nevada 20.1.8
    reason: It sizes only the slots for the bolts of an expansion bearing.
