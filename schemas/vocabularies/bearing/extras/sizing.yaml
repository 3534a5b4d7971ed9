# What `size`, `map` and `check --suggest` try. The ranges and increments are ours, chosen to cover
# what shops commonly make; they are no provision. Each is written as for --vary.

# The first that applies is used. `vary` is searched as one grid. Each entry of `then` is settled
# afterwards on its own, which suits parts that depend on the grid and not on each other.
searches:
  - when: type == "steel_reinforced"
    minimize: &least [volume, elastomer_volume, area]
    such_that: &not_long plan_along <= 1.5 * plan_across and plan_across <= flange_width
    vary:
      length: &length {us: "4:40:0.5", si: "100:1000:10", when: not given(diameter)}
      width: &width {us: "6:48:1", si: "150:1200:25", when: not given(diameter)}
      diameter: &diameter {us: "6:48:0.5", si: "150:1200:10", when: given(diameter)}
      layers: &layers {us: "1:25", si: "1:25"}
      layer_thickness: &layer {us: "0.25, 0.3125, 0.375, 0.4375, 0.5, 0.625, 0.75", si: "6, 8, 10, 12, 14, 15, 16, 20"}
      cover_thickness: &cover {us: "0.125, 0.25", si: "3, 6", when: not (given(top_cover_thickness) and given(bottom_cover_thickness))}
      shim_thickness: {us: "0.0747, 0.1046, 0.1196, 0.1875", si: "2, 3, 5"}
    then: &slider
      ptfe_thickness: &ptfe {us: "0.0625, 0.09375, 0.125, 0.1875, 0.25", si: "2, 3, 5, 6.5", when: slider == "ptfe"}
      mating_length: &mating_length {us: "6:120:1", si: "150:3000:25", when: slider == "ptfe"}
      mating_width: &mating_width {us: "6:120:1", si: "150:3000:25", when: slider == "ptfe" and cross_movement != 0}
      mating_thickness: &mating {us: "0.125", si: "3", when: slider == "ptfe"}
  - when: type == "fiberglass"
    minimize: *least
    such_that: *not_long
    vary: {length: *length, width: *width, diameter: *diameter, layers: *layers, layer_thickness: *layer, cover_thickness: *cover}
    then: *slider
  - when: type in ("plain", "cotton_duck")
    minimize: *least
    such_that: *not_long
    vary: {length: *length, width: *width, diameter: *diameter, thickness: {us: "0.25:3:0.125", si: "6:76:2"}}
    then: *slider
  - when: type == "pot"
    minimize: [pot_diameter]
    vary:
      pot_diameter: {us: "6:60:0.5", si: "150:1500:10"}
      ptfe_diameter: &sheet {us: "6:60:0.5", si: "150:1500:10", when: slider != "none" and not (given(ptfe_length) or given(ptfe_width))}
    then:
      <<: *slider
      pad_thickness: &plate {us: "0.25:8:0.125", si: "6:200:1"}
      wall_thickness: *plate
      base_thickness: *plate
      piston_thickness: *plate
      rim_thickness: *plate
      rim_clearance: {us: "0.02:0.15:0.01", si: "0.5:4:0.25"}
      ring_width: {us: "0.25:1.5:0.0625", si: "6:40:1", when: ring_type == "flat"}
      ring_thickness: {us: "0.0625:0.375:0.03125", si: "1.5:10:0.5", when: ring_type == "flat"}
      ring_diameter: {us: "0.1875:1.25:0.0625", si: "4:30:1", when: ring_type == "round"}
  - when: type == "spherical"
    minimize: [diameter]
    # A deeper dish is hard to make and to line.
    such_that: radius >= diameter
    vary:
      diameter: {us: "6:60:0.5", si: "150:1500:10"}
      radius: &radius {us: "6:120:1", si: "150:3000:25"}
      ptfe_diameter: *sheet
    then: &flat
      ptfe_thickness: *ptfe
      mating_length: *mating_length
      mating_width: *mating_width
      mating_thickness: *mating
  # A sheet must fit on the cylinder, so the two are searched together, in larger steps.
  - when: type == "cylindrical" and slider != "none" and not (given(ptfe_length) or given(ptfe_width) or given(ptfe_diameter))
    minimize: [curved_area]
    such_that: radius >= length
    vary:
      length: {us: "6:40:1", si: "150:1000:25"}
      width: {us: "6:48:1", si: "150:1200:25"}
      radius: {us: "6:120:3", si: "150:3000:75"}
      ptfe_diameter: {us: "6:40:1", si: "150:1000:25"}
    then: *flat
  - when: type == "cylindrical"
    minimize: [curved_area]
    such_that: radius >= length
    vary: {length: *length, width: *width, radius: *radius}
    then: *flat
  # A disc's thickness and deflection are its maker's.
  - when: type == "disc"
    minimize: [disc_diameter]
    vary: {disc_diameter: {us: "4:60:0.5", si: "100:1500:10"}}
    then:
      ptfe_diameter: *sheet
      disc_plate_thickness: *plate
      ptfe_thickness: *ptfe
      mating_length: *mating_length
      mating_width: *mating_width
      mating_thickness: *mating
  - when: type in ("rocker", "roller")
    minimize: [contact_diameter]
    vary: {contact_diameter: {us: "4:60:0.5", si: "100:1500:10"}, width: *width}
  - when: type == "sliding_plate"
    minimize: [sheet_plan_area]
    vary:
      ptfe_length: {<<: *length, when: not given(ptfe_diameter)}
      ptfe_width: {<<: *width, when: not given(ptfe_diameter)}
      ptfe_diameter: {<<: *diameter, when: given(ptfe_diameter)}
    then: *slider

# The parts that hold a bearing of any type. Each is sized after the bearing, as one grid, if the design describes it.
# An entry whose `when` has a name that the rules lack does not apply.
parts:
  # The fewest rods come first, and then the thinnest.
  - when: &has_rods >
      anchor_bolts > 0 or given(anchor_diameter) or given(anchor_grade) or given(anchor_strength)
      or given(anchor_hole_diameter) or given(slot_length)
    vary:
      anchor_bolts: {us: "2:12:2", si: "2:12:2"}
      anchor_diameter: {us: "0.75, 0.875, 1, 1.125, 1.25, 1.5, 1.75, 2, 2.25, 2.5", si: "20, 24, 27, 30, 36, 42, 48, 56, 64"}
  # Nevada sets the holes and the slots by the rods.
  - when: *has_rods
    vary:
      anchor_hole_diameter:
        {us: "0.625:4:0.0625", si: "26.35, 30.35, 33.35, 36.35, 42.35, 48.35, 54.35, 62.35, 70.35", when: anchor_hole_oversize > 0}
  - when: *has_rods
    vary:
      slot_length: {us: "1:24:0.25", si: "30:600:5", when: slot_allowance > 0 and function == "expansion"}
  - when: given(weld_size) or given(weld_length) or given(weld_strength)
    vary:
      weld_size: {us: "0.3125, 0.375, 0.5, 0.625, 0.75", si: "8, 10, 12, 16, 20"}
      weld_length: {us: "4:120:1", si: "100:3000:25"}
    # A weld runs along each side of the bearing, and is made larger before it is made longer than that.
    such_that: weld_length <= 2 * (plan_along if elastomeric else plate_length)
  - when: &has_sole_plate given(plate_length) or given(plate_width) or given(plate_thickness)
    <<: &sole_plan
      vary: {plate_length: &plate_size {us: "4:96:1", si: "125:2425:25"}, plate_width: *plate_size}
      such_that: >
        plate_length >= top_along + 2 * inch and plate_width >= top_across + 2 * inch
        and plate_length >= mating_length and plate_width >= mating_width
  - when: *has_sole_plate
    vary: &sole_thickness {plate_thickness: &plate_thickness {us: "0.75:8:0.125", si: "20:200:5"}}
  # Under Nevada's rules a design may say that it has the plate, and give no size at all.
  - {when: &has_bearing_plate given(bearing_plate) and bearing_plate or given(plate_beveled) and plate_beveled, <<: *sole_plan}
  - {when: *has_bearing_plate, vary: *sole_thickness}
  - when: &has_masonry_plate >
      given(masonry_length) or given(masonry_width) or given(masonry_thickness)
      or given(concrete_strength) and seat == "plate"
    vary: {masonry_length: *plate_size, masonry_width: *plate_size}
    such_that: >
      masonry_length >= footprint_along + 2 * inch and masonry_width >= footprint_across + 2 * inch
      and masonry_ledge >= 3 * or_zero(anchor_diameter)
    minimize: masonry_overhang
  - when: *has_masonry_plate
    vary: {masonry_thickness: *plate_thickness}

# What `size` adds to a design that cannot work without it. The first that applies is used.
implied:
  - when: >
      type in ("pot", "disc") and not given(slider) and not (given(bronze_alloy) or bronze_self_lubricating)
      and (function == "expansion" or movement != 0 or cross_movement != 0)
    inputs:
      slider: &of_ptfe {us: ptfe, si: ptfe}
      ptfe_type: {us: dimpled_lubricated, si: dimpled_lubricated}
      ptfe_confined: {us: "true", si: "true"}
      # The coldest in the table of friction. Beside a span it would change the movement too.
      temperature_min: &coldest {us: "-49", si: "-45", when: not given(expansion_length)}
    reason: &moves >
      This type of bearing can move only on a slider, so one of PTFE is added. Confirm its type, and the minimum
      temperature that sets its friction.
  - when: >
      type in ("spherical", "cylindrical") and not given(slider)
      and (function == "expansion" or movement != 0 or cross_movement != 0)
    inputs: {slider: *of_ptfe, ptfe_type: {us: woven, si: woven}, temperature_min: *coldest}
    reason: *moves

# Each figure is stated for one design, and is out of date once any of its inputs changes.
tied_to_geometry:
  strain_total: &strain
    [length, width, diameter, thickness, layer_thickness, cover_thickness, top_cover_thickness, bottom_cover_thickness,
     side_cover, holes, hole_diameter, hardness, shear_modulus, dead_load, dc_load, dw_load, live_load, total_load]
  strain_dead: *strain
  strain_live: *strain
  slider_moment:
    [length, width, diameter, thickness, layers, layer_thickness, cover_thickness, top_cover_thickness,
     bottom_cover_thickness, hardness, shear_modulus, pot_diameter, pad_thickness, ring_type, rings, disc_diameter,
     disc_hole_diameter, disc_thickness, disc_hardness, radius, curved_surface, rotation, factored_rotation]
  disc_deflection: &disc
    [disc_diameter, disc_hole_diameter, disc_thickness, disc_hardness, dead_load, dc_load, dw_load, live_load, total_load]
  disc_creep: *disc
  measured_shear_modulus: &compound [elastomer, hardness, shear_modulus, low_temperature_grade]
  cold_stiffness_ratio: *compound
  first_cycle_friction: &surface [ptfe_type, ptfe_length, ptfe_width, ptfe_diameter]
  later_cycle_friction: *surface

# Each clearance is out of date once one of these, as the design states it, changes.
measured_from:
  edge_distance: [length, width, diameter]
  anchor_pad_clearance: [width, diameter, anchor_diameter]

# A standard detail replaces these too, though it may not name them.
in_a_standard: [diameter, thickness, top_cover_thickness, bottom_cover_thickness, outer_shim_thickness]

# For a length with no range above: from each size upward, the step that it is made in.
length_steps:
  us: {0: 0.03125, 0.25: 0.0625, 2: 0.125, 8: 0.5}
  si: {0: 0.5, 6: 1, 50: 5, 200: 10}

suggest:
  # What the bridge asks of the bearing, and what was measured or approved, is never changed to get a pass.
  fixed_groups:
    [Loads, Rotation, Movement, Computed movement, Compressive strain, Wind and earthquake, Earthquake, Girder,
     Approvals, Test certificate]
  fixed_inputs:
    [type, function, method, seat, deck_fixed_along, deck_fixed_across, bonded_plates, bonded_faces, bearing_plate, slider, slider_moment,
     slope, movement_range, rotation_movement, creep_ratio, fatigue_threshold, shear_modulus_min, shear_modulus_max,
     anchor_shear_planes, design_friction, restraint_capacity, is_load_case, combined, guided, disc_deflection, disc_creep,
     concrete_strength, seat_area, anchor_strength]
  # What designers change first, and what is never made smaller as a cure.
  commonest:
    [length, width, diameter, layers, thickness, shim_thickness, pot_diameter, disc_diameter, contact_diameter,
     anchor_bolts, anchor_diameter, weld_size, weld_length, masonry_length, masonry_width, masonry_thickness]
  never_less: [shim_thickness, outer_shim_thickness, side_cover, steel_yield, mating_thickness]
  # Tried in place of round numbers, even where the design leaves the input out.
  options:
    anchored: {us: "true", si: "true"}
    plate_beveled: {us: "true", si: "true"}
    hardness: {us: "50, 55, 60, 65, 70", si: "50, 55, 60, 65, 70", when: given(hardness)}
    steel_yield: {us: "36, 50", si: "250, 345", when: given(steel_yield)}
    shim_thickness: &gauges {us: "0.0747, 0.1046, 0.1196, 0.1345, 0.1875, 0.25", si: "2, 3, 4, 5, 6", when: given(shim_thickness)}
    outer_shim_thickness: {<<: *gauges, when: given(outer_shim_thickness)}
    cover_thickness: &covers {us: "0.125, 0.1875, 0.25, 0.3125, 0.375", si: "2.5, 3, 4, 5, 6, 8", when: given(cover_thickness)}
    top_cover_thickness: {<<: *covers, when: given(top_cover_thickness)}
    bottom_cover_thickness: {<<: *covers, when: given(bottom_cover_thickness)}
    side_cover: {us: "0.125, 0.25, 0.375, 0.5", si: "4, 5, 7, 10, 13", when: given(side_cover)}
    anchor_strength: {us: "58, 75, 125", si: "400, 517, 862", when: given(anchor_strength) and not given(anchor_grade)}
    weld_strength: {us: "70, 80", si: "480, 550", when: given(weld_strength)}
    plate_yield: {us: "36, 50", si: "250, 345", when: given(plate_yield)}
    holes: {us: "0", si: "0", when: given(holes)}
