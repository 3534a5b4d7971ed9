# From this edition on these are checked, so `lint` is to warn of any that goes unread.
amend:
  inputs:
    anchor_bolts: &checked {belongs: "true"}
    anchor_diameter: *checked
    anchor_grade: *checked
    anchor_strength: *checked
    anchor_hole_diameter: *checked
    anchor_girder_distance: *checked
    anchor_pad_clearance: *checked
    slot_length: *checked
    weld_size: *checked
    weld_length: *checked
    weld_strength: *checked
    plate_length: *checked
    plate_width: *checked
    plate_thickness: *checked
    masonry_length: *checked
    masonry_width: *checked
    masonry_thickness: *checked
    concrete_strength: *checked
    seat_area: *checked
    seismic_zone: *checked
    seismic_category: *checked
    seismic_load: *checked
    unit_dead_load: *checked
    support_length: *checked
