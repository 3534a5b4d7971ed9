# How starter files and the browser's form are laid out.
# With no rule set named, the newest edition of this family is taken.
suggested_family: AASHTO editions
first_example: steel-reinforced-a
selection_rules: bearing-selection
# The choice that decides which other inputs matter, and its usual value.
lead: {type: steel_reinforced}
# Groups come in this order; any others follow.
groups: [Bearing, Geometry, Material, Loads, Rotation, Movement, Computed movement,
  Slider, Pot, Disc, Curved surface, Rocker or roller, Bearing plate, Anchorage, Seat, Earthquake]
# The figures that designers most often state.
claimable: [shape_factor, stress_total]
# The heading over the quantities that are marked `output`.
outputs_title: For the pier's designer
# What a report's first page says of each bearing.
headline_inputs:
  [type, length, width, diameter, pot_diameter, disc_diameter, contact_diameter, dead_load, live_load, total_load,
   factored_load, movement, factored_movement, rotation, factored_rotation]
# Assumptions that flatter a bearing. Each is listed where a result rests on the input's default or, with `unless`
# or `when`, where neither the input nor those others are given. One with a `when` is listed only where that holds, and
# only under rules that have a check on the input.
to_confirm:
  min_dead_load: {text: "The least load is the dead load, less any DW."}
  horizontal_load: {text: There is no lateral load.,
    unless: [factored_horizontal_load, along_load, cross_load, factored_along_load, factored_cross_load, wind_structure]}
  cross_rotation: {text: There is no rotation about the girder's axis.}
  cross_movement: {text: There is no movement across the girder.}
  factored_cross_rotation: {text: There is no rotation about the girder's axis.}
  factored_cross_movement: {text: There is no movement across the girder.}
  slope: {text: The girder is level., when: not (given(plate_beveled) and plate_beveled)}
  dw_load: {text: There is no wearing surface or other DW load., when: given(dc_load)}
  min_live_load: {text: Live load never lifts the bearing., when: not hold_down, unless: [factored_min_load]}
  factored_horizontal_load:
    text: The factored lateral load is no more than the service one times the usual load factor.
    when: given(horizontal_load) or given(along_load) or given(cross_load)
    unless: [factored_along_load, factored_cross_load]
  along_load:
    text: The lateral load acts only in the direction that the bearing resists.
    when: (guided or type == "cylindrical") and (given(horizontal_load) or given(factored_horizontal_load))
    unless: [cross_load, factored_along_load, factored_cross_load]
  factored_movement:
    text: The movement at the strength limit state is no more than the service movement.
    when: function == "expansion" and (slider != "none" or type in ("rocker", "roller") or given(slot_length))
  rotation:
    text: The rotation is within the usual range for the type.
    when: not (given(rotation_dead) and given(rotation_live))
    unless: [factored_rotation]
  seismic_load:
    text: No earthquake force or minimum support length applies.
    when: "true"
    unless: [seismic_zone, seismic_category, seismic_acceleration, acceleration_coefficient]
  function: {text: The roller is at an expansion end., when: type == "roller"}
  mating_diameter: {text: The surface that it rolls on is flat., when: 'type in ("rocker", "roller")'}
  mating_width: {text: The mating plate covers the sliding sheet., when: slider == "ptfe"}
  mating_length:
    text: The mating plate is long enough for the travel.
    when: type == "cotton_duck" and slider == "ptfe"
  guide_clearance:
    text: Any guides have a clearance that the rules allow.
    when: guided or type == "cotton_duck" and slider == "ptfe"
  limiting_ring_depth: {text: Any limiting ring is deep enough for the disc., when: type == "disc"}
  # Until the concrete is described, this or a review item stands for the plates as well.
  concrete_strength:
    text: The seat is concrete of at least 4 ksi, and any plates and welds are strong enough.
    when: 'type in ("steel_reinforced", "plain", "fiberglass", "cotton_duck")'
  plate_thickness: {text: There is no sole plate., when: given(concrete_strength), unless: [plate_length, plate_width]}
  plate_length: {text: The sole plate is as long as the bearing., when: given(plate_thickness) or given(plate_width)}
  plate_width: {text: The sole plate is as wide as the bearing., when: given(plate_thickness) or given(plate_length)}
  masonry_length:
    text: There is no masonry plate.
    when: given(concrete_strength)
    unless: [masonry_width, masonry_thickness]
  flange_width: {text: The girder's flange is wide enough for the bearing., when: type == "steel_reinforced"}
  elastomer: {text: The elastomer is of a kind that the rules allow., when: type == "steel_reinforced"}
  sweep: {text: The girder's sweep is within its tolerance., when: "true"}
  proof_load: {text: The bearing needs no proof load test., when: type != "steel_reinforced"}
  defects: {text: No inspection has found a defect., when: type != "steel_reinforced"}
# For the law "Silence is named": inputs that have no default, though a pass may rest on their absence. An entry gives
# the assumptions or review items of which one must stand for them, or the `reason` why none need. It holds only for the
# objections of its `checks`, and only `beside` one of those inputs, where it lists any.
left_out:
  - checks: [range.load_factors, usual.rotation_factor, usual.other_factors, usual.fixed]
    reason: These set one stated figure against another. With only one, there is nothing to contradict.
  - inputs: [rotation_dead, rotation_live]
    beside: [rotation, factored_rotation]
    reason: They are parts of the rotation that is stated.
  - inputs: [min_live_load]
    beside: [factored_min_load]
    reason: It is a part of the minimum factored load that is stated.
  - inputs: [dw_load]
    beside: [dead_load]
    reason: With no DW load beside it, the dead load that is stated is the whole.
  - inputs: [seismic_load]
    beside: [seismic_zone, acceleration_coefficient]
    reason: The rules then prescribe the force with no analysis, or else the checks ask for it.
  - inputs: [support_length]
    beside: [seismic_zone]
    reason: A fixed bearing needs none, and an expansion bearing then has the review item `seismic.support`.
  - inputs: [seat_area]
    reason: Without it, the seat takes no credit for confining the concrete.
  - inputs: [hardness]
    checks: [wsdot.modulus]
    reason: Washington requires that no hardness be specified.
  - inputs: [recess, ptfe_diameter]
    checks: [fit.recess, fit.mating, fit.sheet, ndor.sheet]
    reason: Nebraska's detail has a recess of a set depth, and a sheet as large as the pad.
  - {inputs: [factored_cross_rotation], named_by: [cross_rotation]}
  - {inputs: [factored_cross_movement], named_by: [cross_movement, factored_movement]}
  - {inputs: [seismic_acceleration, support_length], named_by: [seismic_load]}
  - {inputs: [shear_modulus], named_by: [shear_modulus_min]}
  - {inputs: [proof_holds, proof_hold_time], named_by: [proof_load]}
  - {inputs: [movement, length], checks: [rocker.travel], named_by: [rocker.details]}
  - {inputs: [movement, mating_length, mating_width], named_by: [bronze.details],
    checks: [path.travel, bronze.mating_length, bronze.mating_width]}
  - {inputs: [rotation_dead, rotation_live], named_by: [rotation]}
  - {inputs: [ptfe_thickness, mating_thickness], named_by: [ptfe.details]}
  - {inputs: [restraint_capacity],
    named_by: [restraint.design, anchorage.design, anchorage.other_loads, attachment.bolting, anchor.concrete, anchored]}
  - {checks: [anchor.fit], named_by: [anchor.concrete]}
  - {inputs: [weld_size, weld_length, weld_strength], named_by: [seat.design, concrete_strength, plate_thickness]}
  - {inputs: [plate_length, plate_width, plate_thickness, masonry_length, masonry_width, masonry_thickness],
    named_by: [seat.design, concrete_strength]}
