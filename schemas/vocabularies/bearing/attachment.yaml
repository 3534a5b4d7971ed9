# The parts that hold a bearing, from the girder down to the concrete.
inputs:
  anchor_bolts:
    title: Anchor bolts
    note: The number of bolts or rods that hold one bearing.
    symbol: n_b
    type: integer
    group: Anchorage
    aliases: [Anchor rods, No. of anchor bolts, No. of anchor rods, Number of anchor bolts, Number of anchor rods]
    valid: {min: 0}
    plausible: {max: 16}
    default: 0
    absent: 0
    described: >
      given(anchor_diameter) or given(anchor_hole_diameter) or given(anchor_strength) or given(anchor_grade)
      or given(anchor_shear_planes) or given(anchor_girder_distance) or given(anchor_pad_clearance) or given(slot_length)
    fact: part
  anchor_diameter:
    title: Anchor bolt diameter
    symbol: d_b
    aliases: [Anchor rod diameter, Anchor bolt dia, Anchor rod dia, Anchor dia]
    <<: &bolt {unit: in, group: Anchorage, fact: part, valid: {above: 0}, plausible: {min: 0.375, max: 4}}
  anchor_grade:
    title: Anchor bolt grade
    note: Of ASTM F1554. It gives the tensile strength where that is left out.
    group: Anchorage
    fact: part
    aliases: [Anchor rod grade]
    labels: [ASTM F1554 Grade, ASTM F1554 Gr, F1554 Grade, F1554 Gr, F1554, Grade, Gr]
    values: {F1554_36: ["36"], F1554_55: ["55"], F1554_105: ["105"]}
  anchor_strength:
    title: Anchor bolt tensile strength
    symbol: F_ub
    unit: ksi
    group: Anchorage
    fact: part
    aliases: [Anchor rod tensile strength]
    valid: {above: 0}
    plausible: {min: 40, max: 170}
    default:
      cases:
        by_grade:
          when: given(anchor_grade)
          formula: lookup(anchor_strength_by_grade, anchor_grade)
          cite: ASTM F1554
  anchor_shear_planes:
    {title: Shear planes in a bolt, symbol: N_s, type: integer, group: Anchorage, valid: {min: 1}, plausible: {max: 2}, default: 1}
  anchor_hole_diameter: {title: Anchor hole diameter, note: Or the width of a slot., symbol: d_hole, <<: *bolt}
  anchor_girder_distance:
    title: Bolt center to girder edge
    symbol: e_g
    aliases: [Bolt centre to girder edge]
    <<: &clear {unit: in, group: Anchorage, fact: part, valid: {min: 0}, plausible: {max: 12}}
  anchor_pad_clearance: {title: Bolt edge to bearing edge, symbol: e_b, <<: *clear}
  weld_size:
    title: Weld size
    note: The leg of the fillet welds that carry the lateral load, as from the girder to the sole plate.
    symbol: w
    aliases: [Fillet weld size, Fillet size]
    plausible: {min: 0.125, max: 1}
    <<: *bolt
  weld_length: {title: Weld length, note: Of all those welds together., symbol: L_w, plausible: {min: 1.5, max: 200}, <<: *bolt}
  weld_strength:
    title: Weld metal strength
    symbol: F_exx
    unit: ksi
    group: Anchorage
    fact: part
    valid: {above: 0}
    plausible: {min: 55, max: 125}
    default: 70 ksi

  plate_length:
    title: Sole plate length
    symbol: L_p
    aliases: [Plate length, Sole PL length]
    <<: &plate {unit: in, group: Bearing plate, fact: part, valid: {above: 0}, plausible: {min: 4, max: 96}}
  plate_width: {title: Sole plate width, symbol: W_p, aliases: [Plate width, Sole PL width], <<: *plate}
  plate_thickness:
    title: Sole plate thickness
    note: At the thin edge, if it is beveled.
    symbol: t_p
    aliases: [Plate thickness, Plate thk, Sole plate thk, Sole PL thickness, Sole PL thk]
    plausible: {min: 0.25, max: 8}
    <<: *plate
  slot_length: {title: Slot length, symbol: L_slot, plausible: {min: 1, max: 24}, <<: *plate}
  plate_yield:
    title: Yield stress of the plates
    note: Of the sole plate and the masonry plate.
    symbol: F_yp
    unit: ksi
    group: Bearing plate
    valid: {above: 0}
    plausible: {min: 25, max: 110}
    default: 36 ksi

  masonry_length: {title: Masonry plate length, symbol: L_mp, aliases: [Masonry PL length], <<: &seat {<<: *plate, group: Seat}}
  masonry_width: {title: Masonry plate width, symbol: W_mp, aliases: [Masonry PL width], <<: *seat}
  masonry_thickness:
    title: Masonry plate thickness
    symbol: t_mp
    aliases: [Masonry plate thk, Masonry PL thickness, Masonry PL thk]
    plausible: {min: 0.25, max: 8}
    <<: *seat
  concrete_strength:
    title: Concrete strength
    note: The compressive strength of the seat.
    symbol: f′c
    unit: ksi
    aliases: [Seat concrete strength, Pedestal concrete strength]
    plausible: {min: 2, max: 15}
    <<: *seat
  seat_area:
    title: Supporting area of the seat
    note: The largest area of concrete that has the loaded area's shape and center.
    symbol: A_2
    unit: in^2
    plausible: {min: 25, max: 40000}
    <<: *seat

tables:
  anchor_strength_by_grade:
    title: Tensile strength of an anchor rod
    cite: ASTM F1554
    unit: ksi
    keys: [{name: grade}]
    rows: {F1554_36: 58, F1554_55: 75, F1554_105: 125}
