# For a procedure that has no provisions for the parts that hold a bearing, or for earthquake. A design that states one
# of these inputs is incomplete, unless an overlay reads it. That is meant, so `lint` is told not to warn of it.
amend:
  inputs:
    anchor_bolts: &unchecked {belongs: "false"}
    anchor_diameter: *unchecked
    anchor_grade: *unchecked
    anchor_strength: *unchecked
    anchor_hole_diameter: *unchecked
    anchor_girder_distance: *unchecked
    anchor_pad_clearance: *unchecked
    slot_length: *unchecked
    weld_size: *unchecked
    weld_length: *unchecked
    weld_strength: *unchecked
    plate_length: *unchecked
    plate_width: *unchecked
    plate_thickness: *unchecked
    masonry_length: *unchecked
    masonry_width: *unchecked
    masonry_thickness: *unchecked
    concrete_strength: *unchecked
    seat_area: *unchecked
    seismic_zone: *unchecked
    seismic_category: *unchecked
    seismic_load: *unchecked
    unit_dead_load: *unchecked
    support_length: *unchecked
