format: 1
id: ndor-cdp
version: 1.2.0
corrections:
  - version: 1.1.0
    was: A stated load, movement or part that no check read was dropped without a word.
  - version: 1.1.0
    was: A lateral load was ignored, as was a stated rotation or movement below its own parts.
  - version: 1.1.0
    was: The sheet's size was not read, and neither a mating plate smaller than it nor a recess as deep as the pad failed.
  - version: 1.1.0
    was: No load, lift-off, a fixed bearing with a span, and an unusual rotation, height or factor passed with no warning.
  - version: 1.2.0
    was: A fixed bearing with causes of movement, and a factored or lateral figure that nothing explains, only warned.
title: Nebraska Department of Roads, cotton duck pads
family: States
description: Nebraska's own procedure for rectangular cotton duck pads, with a PTFE slider where they move.
sources:
  - Tadros, Hanna and Hill, "I Girder Bearing Design for Improved Stability"
whole_procedure: true
vocabulary: bearing@1.2.0
include: [plan, movement, duck_pad, nebraska_recess, recess_fit, stated, lateral, duck_review, usual_ranges, usual, sheet, no_attachment]

parameters:
  duck_stress_cap: {title: Greatest stress, value: 1.5 ksi, cite: "Tadros, NDOR pad policy (5)"}
  duck_length_ratio: {title: "Greatest length, times the thickness", value: 5.3, cite: "Tadros, NDOR pad policy (2)"}
  duck_greatest_thickness: {title: Greatest thickness, value: 3 in, cite: "Tadros, NDOR pad policy (3)"}
  duck_least_length: {title: Least length, value: 4 in, cite: "Tadros, NDOR pad policy (4)"}
  assumed_rotation: {title: Rotation that the procedure assumes, value: 0.015 rad, cite: "Tadros, NDOR pad policy (2)"}
  ptfe_sheet_thickness: {title: PTFE thickness, value: 3/32 in, cite: "Tadros, NDOR guideline (6)"}
  ptfe_rounding: {title: Rounding that lets 0.094 in stand for 3/32 in, value: 0.00025 in, cite: consistency}
  least_mating_thickness: {title: Least stainless thickness, value: 0.07 in, cite: "Tadros, NDOR guideline (7)"}
  greatest_mating_thickness: {title: Greatest stainless thickness, value: 0.078 in, cite: "Tadros, NDOR guideline (7)"}
  least_mating_length: {title: Least stainless length, value: 11 in, cite: "Tadros, NDOR guideline (7)"}
  mating_extra_width: {title: Stainless width beyond the pad's, value: 3/4 in, cite: "Tadros, NDOR guideline (7)"}

quantities:
  duck_with_ptfe:
    title: A pad with a PTFE slider
    formula: rectangular_duck and slider == "ptfe"

checks:
  stress.cap:
    title: Greatest compressive stress
    cite: Tadros, NDOR pad policy (5)
    fix: Enlarge the plan area, by width first.
    cases:
      cotton_duck: {when: rectangular_duck, require: stress_total <= duck_stress_cap}
  ndor.thickness_min:
    title: Least thickness for rotation
    category: detailing
    cite: Tadros, NDOR pad policy (2)
    when: rectangular_duck
    require: length / duck_length_ratio <= thickness
    fix: Use a thicker or a shorter pad.
  ndor.thickness_max:
    title: Greatest thickness
    category: detailing
    cite: Tadros, NDOR pad policy (3)
    when: rectangular_duck
    require: thickness <= duck_greatest_thickness
    fix: Use a thinner pad, and make it wider and shorter to suit.
  ndor.length_min:
    title: Least length
    category: detailing
    cite: Tadros, NDOR pad policy (4)
    when: rectangular_duck
    require: duck_least_length <= length
    fix: Lengthen the pad.
  ndor.rotation:
    title: Rotation within what the procedure assumes
    cite: Tadros, NDOR pad policy (2)
    when: rectangular_duck
    require: design_rotation <= assumed_rotation
    fix: Bevel the plate to lower the rotation, or use a steel-reinforced bearing.
  ndor.slider:
    title: A slider where the pad moves
    category: detailing
    cite: Tadros, NDOR guideline (6)
    when: rectangular_duck and not is_fixed
    require: slider == "ptfe"
    fix: Bond a PTFE sheet to the top of the pad.
  ndor.ptfe_type:
    title: Unfilled PTFE
    category: detailing
    cite: Tadros, NDOR guideline (6)
    when: duck_with_ptfe
    require: ptfe_type == "unfilled"
    fix: Specify virgin, unfilled PTFE.
  ndor.ptfe_thickness:
    title: PTFE thickness
    category: detailing
    cite: Tadros, NDOR guideline (6)
    when: duck_with_ptfe
    require: not abs(ptfe_thickness - ptfe_sheet_thickness) > ptfe_rounding
    fix: Specify a 3/32 in sheet.
  ndor.ptfe_bond:
    title: Virgin PTFE, bonded to the pad
    cite: Tadros, NDOR guideline (6)
    level: review
    when: duck_with_ptfe
    fix: Confirm that the plans call for virgin PTFE, bonded to the top of the pad.
  ndor.mating_thickness:
    title: Stainless plate thickness
    category: detailing
    cite: Tadros, NDOR guideline (7)
    level: should
    when: duck_with_ptfe
    require: least_mating_thickness <= mating_thickness <= greatest_mating_thickness
    fix: Specify a plate from 0.07 to 0.078 in thick.
  ndor.mating_length:
    title: Stainless plate length
    category: detailing
    cite: Tadros, NDOR guideline (7)
    level: should
    when: duck_with_ptfe
    require: max(least_mating_length, length + abs(movement)) <= mating_length
    fix: Lengthen the stainless plate.
  ndor.mating_width:
    title: Stainless plate width
    category: detailing
    cite: Tadros, NDOR guideline (7)
    level: should
    when: duck_with_ptfe
    require: width + mating_extra_width <= mating_width
    fix: Widen the stainless plate.
  ndor.sheet:
    title: Stress under a sheet smaller than the pad
    category: detailing
    cite: Tadros, NDOR pad policy (5)
    note: The whole load enters the pad through the sheet.
    when: duck_with_ptfe and sheet_is_sized
    require: slider_stress <= duck_stress_cap
    fix: Cover the whole pad with the sheet.
  fit.mating:
    title: The mating plate covers the sheet
    category: consistency
    cite: consistency
    when: duck_with_ptfe and (given(mating_length) or given(mating_width))
    require: >
      not (given(mating_length) and mating_length < sheet_along + abs(movement)
      or given(mating_width) and mating_width < sheet_across)
    fix: Enlarge the stainless plate, so that the PTFE is never uncovered.
  ndor.recess:
    title: Recess into the seat
    category: detailing
    cite: Tadros, NDOR guideline (5)
    level: should
    when: rectangular_duck
    require: recess_depth <= recess
    fix: Recess the pad into the girder seat.

not_needed:
  slider_details:
    inputs: [ptfe_confined, design_friction, slider_moment]
    when: duck_with_ptfe
    reason: The procedure limits the stress on the pad, and has no check of friction or edge stress.

gaps:
  scope.cross_movement:
    title: Movement across the girder
    cite: Tadros, NDOR guideline (7)
    when: rectangular_duck and cross_movement != 0
    fix: The procedure sizes the stainless plate for movement along only. Check its width by hand.
  scope.guides:
    title: Guides
    cite: Tadros, NDOR guideline (6)
    when: duck_with_ptfe and given(guide_clearance) and guide_clearance > 0
    fix: The procedure has no check of guides. Check their clearance by hand.
  scope.slider:
    title: A bronze slider
    cite: Tadros, NDOR guideline (6)
    when: rectangular_duck and slider == "bronze"
    fix: The procedure has PTFE sliders only.
