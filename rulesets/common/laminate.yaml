# The build-up of an elastomeric bearing: its layers, shims, height and weight.
parameters:
  elastomer_unit_weight: {title: Unit weight of elastomer, value: 75 lb/ft^3, cite: for sizing only}
  steel_unit_weight: {title: Unit weight of steel, value: 490 lb/ft^3, cite: for sizing only}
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
  thickest_layer:
    title: Thickest elastomer layer
    symbol: h_max
    when: elastomeric
    formula: max(layer_thickness, cover_thickness) if laminated else thickness
  elastomer_height:
    title: Height of all the elastomer
    symbol: h_e
    when: elastomeric
    formula: layers * layer_thickness + 2 * cover_thickness if laminated else thickness
  steel_height:
    title: Height of all the shims
    symbol: h_st
    when: type == "steel_reinforced"
    formula: (shims - 2) * shim_thickness + 2 * outer_shim_thickness if shims >= 2 else shims * shim_thickness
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
    cite: consistency
    when: type == "steel_reinforced" and cover_thickness > 0
    require: shims == layers + 1
    fix: With cover layers there is one more shim than interior layers. Count the two outer shims too.
  layers.height:
    title: Stated height
    cite: consistency
    level: should
    when: laminated and given(thickness)
    require: abs(thickness - total_height) <= stated_height_tolerance
    fix: Make the stated height agree with the layers, covers and shims.
  layers.shims_uncovered:
    title: Number of shims, with no covers
    cite: consistency
    when: type == "steel_reinforced" and given(shims) and cover_thickness == 0
    require: shims in (layers - 1, layers, layers + 1)
    fix: Put a shim between each pair of layers, and at most one on each face.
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
      elastomeric and given(movement) and abs(movement) < (abs(creep_movement) if given(creep_movement) else 0)
      + (abs(shrinkage_movement) if given(shrinkage_movement) else 0)
      + (abs(shortening_movement) if given(shortening_movement) else 0)
      + (abs(live_movement) if given(live_movement) else 0) + (abs(other_movement) if given(other_movement) else 0)
    fix: The checks use the stated total, and not the parts. Confirm it, or leave it out to have it computed.
