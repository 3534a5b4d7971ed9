# The build-up of an elastomeric bearing: its layers, shims, height and weight.
parameters:
  elastomer_unit_weight: {title: Unit weight of elastomer, value: 75 lb/ft^3, cite: for sizing only}
  steel_unit_weight: {title: Unit weight of steel, value: 490 lb/ft^3, cite: for sizing only}
  greatest_side_cover: {title: Side cover that the gross plan area allows for, value: 1/2 in, cite: consistency}
  stated_height_tolerance: {title: Agreement of stated and computed height, value: 1/16 in, cite: consistency}

quantities:
  laminated:
    title: Built up in layers
    formula: type in ("steel_reinforced", "fiberglass")
  bulging_perimeter:
    title: Perimeter free to bulge
    symbol: p
    when: elastomeric
    cases:
      round:
        when: is_round
        formula: pi * (diameter + holes * hole_diameter) if holes > 0 else pi * diameter
      rectangular:
        formula: 2 * (length + width) + pi * holes * hole_diameter if holes > 0 else 2 * (length + width)
  thickest_cover:
    title: Thicker cover
    symbol: h_re
    when: laminated
    formula: max(top_cover_thickness, bottom_cover_thickness)
  thickest_layer:
    title: Thickest elastomer layer
    symbol: h_max
    when: elastomeric
    formula: max(layer_thickness, thickest_cover) if laminated else thickness
  elastomer_height:
    title: Height of all the elastomer
    symbol: h_e
    when: elastomeric
    formula: layers * layer_thickness + top_cover_thickness + bottom_cover_thickness if laminated else thickness
  steel_height:
    title: Height of all the shims
    symbol: h_st
    when: type == "steel_reinforced"
    cases:
      both_outer: {when: shims > layers, formula: (shims - 2) * shim_thickness + 2 * outer_shim_thickness}
      one_outer: {when: shims == layers, formula: (shims - 1) * shim_thickness + outer_shim_thickness}
      no_outer: {formula: shims * shim_thickness}
  thinnest_shim:
    title: Thinnest shim
    symbol: h_s,min
    when: type == "steel_reinforced"
    formula: min(shim_thickness, outer_shim_thickness) if given(outer_shim_thickness) else shim_thickness
  total_height:
    title: Overall height
    symbol: h_t
    formula: elastomer_height + steel_height if type == "steel_reinforced" else elastomer_height
  elastomer_volume:
    title: Volume of elastomer
    symbol: V_e
    formula: area * elastomer_height
  volume:
    reported: true
    title: Volume
    symbol: V
    formula: area * total_height
  weight:
    reported: true
    title: Weight
    symbol: W_t
    formula: elastomer_unit_weight * elastomer_volume + steel_unit_weight * (volume - elastomer_volume)

checks:
  layers.shims:
    title: Number of shims
    category: consistency
    cite: consistency
    when: type == "steel_reinforced" and bare_faces == 0
    require: shims == layers + 1
    fix: With cover layers there is one more shim than interior layers. Count the two outer shims too.
  layers.height:
    title: Stated height
    category: consistency
    cite: consistency
    level: should
    when: laminated and given(thickness)
    require: abs(thickness - total_height) <= stated_height_tolerance
    fix: Make the stated height agree with the layers, covers and shims.
  layers.shims_uncovered:
    title: Number of shims, with no covers
    category: consistency
    cite: consistency
    when: type == "steel_reinforced" and given(shims) and bare_faces > 0
    require: not (shims < layers + 1 - bare_faces or shims > layers + 1)
    fix: Put a shim between each pair of layers, one behind each cover, and at most one on a face with no cover.
  layers.backing:
    title: Steel behind every layer
    category: consistency
    cite: consistency
    note: An outer layer with no steel on its face is a cover, whatever it is called.
    when: type == "steel_reinforced" and bare_faces > 0
    require: not layers + 1 - shims > min(bare_faces, plated_faces)
    fix: >
      Give the outer layer as a cover, or state `bonded_plates`. Rubber with neither shims nor bonded plates
      is a plain pad.
  layers.side_fit:
    title: Side cover leaves room for the shims
    category: consistency
    cite: consistency
    when: type == "steel_reinforced" and given(side_cover) and side_cover > greatest_side_cover
    require: 2 * side_cover < min(plan_along, plan_across)
    fix: Correct the side cover.
  shear.stated:
    title: A stated shear deformation
    cite: consistency
    level: review
    when: elastomeric and given(shear_deformation) and not (given(movement) and abs(shear_deformation) >= abs(movement))
    fix: The checks use this figure in place of the whole movement. Confirm what takes up the rest.
  movement.stated:
    title: A stated movement that is less than its stated parts
    cite: consistency
    level: review
    when: >
      elastomeric and given(movement) and abs(movement) < or_zero(abs(creep_movement))
      + or_zero(abs(shrinkage_movement)) + or_zero(abs(shortening_movement))
      + or_zero(abs(live_movement)) + or_zero(abs(other_movement))
    fix: The checks use the stated total, and not the parts. Confirm it, or leave it out to have it computed.

rivals:
  thickness:
    title: Stated height against the layers
    cite: consistency
    when: laminated and given(thickness) and abs(thickness - total_height) > stated_height_tolerance
    replaces: total_height
    formula: thickness
    level:
      impossible: thickness < total_height
    fix: Which is right, the height or the layers? If the height includes plates, give it without them.
  cover_thickness:
    title: One cover against the other
    cite: consistency
    note: For a rule that knows only one cover, as an overlay may. The bundled rules read both.
    when: laminated and given(cover_thickness) and top_cover_thickness != bottom_cover_thickness
    formula: top_cover_thickness + bottom_cover_thickness - cover_thickness
    keeps: [top_cover_thickness, bottom_cover_thickness]
    fix: The rule reads `cover_thickness` alone. Does it hold for the other cover too?
  side_cover:
    title: Plan area within a wide side cover
    cite: consistency
    note: The checks take the whole plan as reinforced, which holds only for a thin side cover.
    when: type == "steel_reinforced" and given(side_cover) and side_cover > greatest_side_cover
    replaces: area
    formula: area * max(1 - 2 * side_cover / plan_along, 0) * max(1 - 2 * side_cover / plan_across, 0)
    fix: Is the side cover right? So wide a one leaves much of the plan with no shims.
