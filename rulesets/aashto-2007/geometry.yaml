parameters:
  cover_share: {title: Thickest cover as a share of a layer, value: 0.7, cite: "14.7.5.1, 14.7.6.1"}
  cover_credit_share: {title: Thinnest cover that counts as half a layer, value: 0.5, cite: 14.7.6.3.5d}

quantities:
  steel_method_a:
    title: Steel-reinforced, by Method A
    formula: type == "steel_reinforced" and method == "A"
  steel_method_b:
    title: Steel-reinforced, by Method B
    formula: type == "steel_reinforced" and method == "B"
  follows_method_a:
    title: Designed by Method A, as every pad is
    formula: steel_method_a or type in ("plain", "fiberglass", "cotton_duck")

  design_layer:
    title: Layer thickness
    symbol: h
    when: elastomeric
    formula: layer_thickness if laminated else thickness
  shape_factor:
    title: Shape factor
    symbol: S
    cite: Eq. 14.7.5.1-1
    cases:
      fiberglass:
        note: No check keeps its covers thin, so the thickest layer is used.
        when: type == "fiberglass"
        formula: area / (thickest_layer * bulging_perimeter)
      other: {formula: area / (design_layer * bulging_perimeter)}
  elastomer_thickness:
    title: Total elastomer thickness
    symbol: h_rt
    when: elastomeric
    formula: elastomer_height
  effective_layers:
    title: Layers that share the rotation
    symbol: n
    cite: 14.7.6.3.5d
    when: elastomeric
    cases:
      single: {when: not laminated, formula: 1}
      thick_covers:
        note: Each cover counts as half a layer.
        when: min(top_cover_thickness, bottom_cover_thickness) >= cover_credit_share * layer_thickness
        formula: layers + 1
      one_thick_cover: {when: thickest_cover >= cover_credit_share * layer_thickness, formula: layers + 0.5}
      thin_covers: {formula: layers}

checks:
  layers.cover:
    title: Cover layer thickness
    category: detailing
    cite: 14.7.5.1, 14.7.6.1
    when: type == "steel_reinforced"
    require: thickest_cover <= cover_share * layer_thickness
    fix: Make the top and bottom covers thinner, or the interior layers thicker.
