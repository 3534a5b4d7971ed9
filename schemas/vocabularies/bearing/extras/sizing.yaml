# What `size`, `map` and `check --suggest` try. The ranges and increments are ours, chosen to cover
# what shops commonly make; they are no provision. Each is written as for --vary.

# The first that applies is used. `vary` is searched as one grid. Each entry of `then` is settled
# afterwards on its own, which suits parts that depend on the grid and not on each other.
searches:
  - when: type == "steel_reinforced"
    minimize: &least [volume, elastomer_volume, area]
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
    vary: {length: *length, width: *width, diameter: *diameter, layers: *layers, layer_thickness: *layer, cover_thickness: *cover}
    then: *slider
  - when: type in ("plain", "cotton_duck")
    minimize: *least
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
    vary:
      diameter: {us: "6:60:0.5", si: "150:1500:10"}
      radius: &radius {us: "6:120:1", si: "150:3000:25"}
    then: &flat
      ptfe_diameter: *sheet
      ptfe_thickness: *ptfe
      mating_length: *mating_length
      mating_width: *mating_width
      mating_thickness: *mating
  - when: type == "cylindrical"
    minimize: [curved_area]
    vary: {length: *length, width: *width, radius: *radius}
    then: *flat
  # A disc's thickness and deflection are its maker's.
  - when: type == "disc"
    minimize: [disc_diameter]
    vary: {disc_diameter: {us: "4:60:0.5", si: "100:1500:10"}}
    then:
      disc_plate_thickness: *plate
      ptfe_diameter: *sheet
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

# Stated for one geometry, and so out of date for any other.
tied_to_geometry: [strain_total, strain_dead, strain_live, slider_moment, disc_deflection, disc_creep]

# A standard detail replaces these too, though it may not name them.
in_a_standard: [diameter, thickness, top_cover_thickness, bottom_cover_thickness, outer_shim_thickness]

# For a length with no range above: from each size upward, the step that it is made in.
length_steps:
  us: {0: 0.03125, 0.25: 0.0625, 2: 0.125, 8: 0.5}
  si: {0: 0.5, 6: 1, 50: 5, 200: 10}

suggest:
  # What the bridge asks of the bearing, and what was measured or approved, is never changed to get a pass.
  fixed_groups:
    [Loads, Rotation, Movement, Computed movement, Compressive strain, Wind and earthquake, Girder, Approvals,
     Test certificate]
  fixed_inputs:
    [type, function, method, seat, deck_fixed_along, deck_fixed_across, bonded_plates, bonded_faces, bearing_plate, slider, slider_moment,
     slope, movement_range, rotation_movement, creep_ratio, fatigue_threshold, shear_modulus_min, shear_modulus_max,
     anchor_shear_planes, design_friction, restraint_capacity, is_load_case, combined, guided, disc_deflection, disc_creep]
  # What designers change first, and what is never made smaller as a cure.
  commonest: [length, width, diameter, layers, thickness, shim_thickness, pot_diameter, disc_diameter, contact_diameter]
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
    holes: {us: "0", si: "0", when: given(holes)}
