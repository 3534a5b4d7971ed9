parameters:
  thin_cover: {title: Thickest cover that is left out, value: 2.5 mm, cite: EN 1337-3}
  cover_factor: {title: "Thickness of a cover in its shape factor, times its own", value: 1.4, cite: EN 1337-3}
  least_layer: {title: Thinnest inner layer, value: 5 mm, cite: EN 1337-3 5.3.2}
  greatest_layer: {title: Thickest inner layer, value: 25 mm, cite: EN 1337-3 5.3.2}
  least_side_cover: {title: Least side cover, value: 4 mm, cite: EN 1337-3 5.3.2}

quantities:
  covered:
    title: A rectangular laminated bearing
    formula: type == "steel_reinforced" and not is_round
  effective_length: {title: Length of the shims, symbol: a′, when: covered, formula: length - 2 * side_cover}
  effective_width: {title: Width of the shims, symbol: b′, when: covered, formula: width - 2 * side_cover}
  effective_area: {title: Area of the shims, symbol: A_1, formula: effective_length * effective_width}
  reduced_area:
    title: Area that is left at full movement
    symbol: A_r
    cite: EN 1337-3 5.3.3
    formula: effective_area * (1 - abs(factored_movement) / effective_length - abs(factored_cross_movement) / effective_width)
  shape_factor:
    title: Shape factor of an inner layer
    symbol: S
    cite: EN 1337-3 5.3.3
    formula: effective_area / (2 * (effective_length + effective_width) * layer_thickness)
  cover_shape:
    title: Shape factor of a cover, times its thickness
    symbol: S_t
    cite: EN 1337-3 5.3.3
    formula: effective_area / (2 * (effective_length + effective_width) * cover_factor)
  top_layer:
    title: Top cover that counts
    symbol: t_t
    when: covered
    formula: top_cover_thickness if top_cover_thickness > thin_cover else 0 * mm
  bottom_layer:
    title: Bottom cover that counts
    symbol: t_b
    when: covered
    formula: bottom_cover_thickness if bottom_cover_thickness > thin_cover else 0 * mm
  shearing_thickness:
    title: Rubber that counts
    symbol: T_q
    formula: layers * layer_thickness + top_layer + bottom_layer

checks:
  layers.thickness:
    title: Inner layer thickness
    cite: EN 1337-3 5.3.2
    category: detailing
    when: covered
    require: least_layer <= layer_thickness <= greatest_layer
    fix: Use inner layers from 5 to 25 mm.
  layers.side_cover:
    title: Side cover
    cite: EN 1337-3 5.3.2
    category: detailing
    when: covered
    require: least_side_cover <= side_cover
    fix: Add cover at the edges of the shims.
