inputs:
  edge_distance:
    title: Edge distance
    note: From the bearing to the edge of a concrete seat.
    symbol: e
    unit: in
    group: Geometry
    valid: {min: 0}
    plausible: {max: 48}

parameters:
  least_grade: {title: Least low-temperature grade, value: 3, cite: Nevada 20.3.5}
  least_plan_size: {title: Least length or width, value: 6 in, cite: Nevada 20.3.8}
  least_side_cover: {title: Least cover at the edges of the shims, value: 1/8 in, cite: Nevada 20.3.8}
  least_edge_distance: {title: Least edge distance on concrete, value: 3 in, cite: Nevada 20.3.4}
  nevada_cover_share: {title: Thickest cover as a share of a layer, value: 0.7, cite: Nevada 20.3.8}

quantities:
  solid_elastomer:
    title: Made of solid elastomer, as cotton duck is not
    formula: type in ("steel_reinforced", "plain", "fiberglass")

checks:
  ndot.holes:
    title: No holes
    category: detailing
    cite: Nevada 20.3.3
    when: elastomeric
    require: holes == 0
    fix: Move the anchor bolts outside the elastomer.
  ndot.elastomer:
    title: Neoprene only
    category: detailing
    cite: Nevada 20.3.5
    when: solid_elastomer
    require: elastomer == "neoprene"
    fix: Specify neoprene.
  ndot.hardness:
    title: Hardness of 50 or 55
    category: detailing
    cite: Nevada 20.3.5
    when: solid_elastomer and follows_method_a
    require: hardness in (50, 55)
    fix: Specify a Shore A hardness of 50 or 55.
  ndot.grade:
    title: Low-temperature grade
    category: detailing
    cite: Nevada 20.3.5
    when: solid_elastomer
    note: Written with `not`, because a ratio of two grades would mean nothing.
    require: not low_temperature_grade < least_grade
    fix: Specify Grade 3 or higher, and show it in the contract documents.
  ndot.modulus:
    title: Least favourable shear modulus
    category: detailing
    cite: Nevada 20.3.5
    when: solid_elastomer and follows_method_a and hardness_tabulated
    require: >
      not (shear_modulus_min > lookup(least_modulus_by_hardness, hardness)
      or shear_modulus_max < lookup(greatest_modulus_by_hardness, hardness))
    fix: Design for the whole range of the hardness. Leave the shear modulus out, and each check takes the worse end.
  ndot.plan_size:
    title: Least plan size
    category: detailing
    cite: Nevada 20.3.8
    when: solid_elastomer
    require: least_plan_size <= min(plan_along, plan_across)
    fix: Enlarge the smaller plan dimension.
  ndot.side_cover:
    title: Side cover
    category: detailing
    cite: Nevada 20.3.8
    when: type == "steel_reinforced"
    require: least_side_cover <= side_cover
    fix: Add cover at the edges of the shims.
  ndot.cover:
    title: Cover layer thickness
    category: detailing
    cite: Nevada 20.3.8
    note: The manual states this limit itself, so it holds on an edition that allows thicker covers.
    when: type == "steel_reinforced"
    require: thickest_cover <= nevada_cover_share * layer_thickness
    fix: Make the top and bottom covers thinner, or the interior layers thicker.
  ndot.edge_distance:
    title: Edge distance
    category: detailing
    cite: Nevada 20.3.4
    when: elastomeric and seat == "concrete"
    require: least_edge_distance <= edge_distance
    fix: Enlarge the seat, or move the bearing back from its edge.
  ndot.orientation:
    title: Long side across the girder
    category: detailing
    cite: Nevada 20.3.1
    level: should
    when: elastomeric and not is_round
    require: length <= width
    fix: Turn the bearing so that its long side lies along the axis of rotation.
