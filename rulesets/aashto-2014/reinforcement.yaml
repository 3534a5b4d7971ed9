# Articles 14.7.5.3.5 and 14.7.6.3.7.
parameters:
  hole_coefficient: {title: "Reinforcement at holes, times the gross over the net width", value: 2, cite: 14.7.5.3.5}
  fiberglass_strength_ratio: {title: "Least strength of fiberglass, times the layer", value: 2.2 ksi, cite: 14.7.6.3.7}

quantities:
  gross_width:
    title: Gross width at the holes
    symbol: b_g
    when: laminated and holes > 0
    formula: min(plan_along, plan_across)
  net_width:
    title: Net width at the holes
    note: All the holes are taken as in one row, across the shorter side.
    symbol: b_n
    cite: 14.7.5.3.5
    formula: gross_width - holes * hole_diameter
  hole_factor:
    title: Factor for the holes
    symbol: k_h
    cite: 14.7.5.3.5
    when: net_width > 0
    formula: hole_coefficient * gross_width / net_width

checks:
  fiberglass.strength:
    title: Strength of the fiberglass
    cite: 14.7.6.3.7
    when: type == "fiberglass"
    fix: Use stronger reinforcement, or thinner layers.
    cases:
      holes:
        when: holes > 0
        require: hole_factor * fiberglass_strength_ratio * thickest_layer <= fiberglass_strength if net_width > 0 else 0 < net_width
      whole: {require: fiberglass_strength_ratio * thickest_layer <= fiberglass_strength}
  fiberglass.plies:
    title: Double plies of fiberglass
    cite: 14.7.6.3.7
    level: review
    when: type == "fiberglass"
    fix: The rules assume double plies, 1/8 in apart. Confirm that the pad has them.

amend:
  parameters:
    least_shim: {basis: source}
  checks:
    shim.minimum: {basis: source}
    shim.service:
      cases:
        holes:
          when: holes > 0
          require: >
            hole_factor * shim_service_coefficient * thickest_layer * stress_total / steel_yield <= thinnest_shim
            if net_width > 0 else 0 < net_width
          <<: &weakened {cite: 14.7.5.3.5, reason: Holes weaken a shim., fix: "Use thicker shims, or fewer or smaller holes."}
    shim.fatigue:
      cases:
        holes:
          when: holes > 0
          require: >
            hole_factor * shim_fatigue_coefficient * thickest_layer * stress_live / fatigue_threshold <= thinnest_shim
            if net_width > 0 else 0 < net_width
          <<: *weakened

remove:
  gaps:
    shim.holes: &encoded {reason: It is encoded from this edition on.}
    fiberglass.strength: *encoded
