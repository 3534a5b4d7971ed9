parameters:
  shim_service_coefficient: {title: Shim stress coefficient at service, value: 3, cite: Eq. 14.7.5.3.7-1}
  shim_fatigue_coefficient: {title: Shim stress coefficient in fatigue, value: 2, cite: Eq. 14.7.5.3.7-2}

checks:
  shim.service:
    title: Shim thickness at service
    cite: Eq. 14.7.5.3.7-1
    when: type == "steel_reinforced"
    require: shim_service_coefficient * thickest_layer * stress_total / steel_yield <= thinnest_shim
    fix: Use thicker or stronger shims.
  shim.fatigue:
    title: Shim thickness in fatigue
    cite: Eq. 14.7.5.3.7-2
    when: type == "steel_reinforced"
    require: shim_fatigue_coefficient * thickest_layer * stress_live / fatigue_threshold <= thinnest_shim
    fix: Use thicker shims.

gaps:
  shim.holes:
    title: Thicker shims where there are holes
    cite: 14.7.5.3.7
    when: type == "steel_reinforced" and holes > 0
    fix: Check the shims at the holes by hand.
  fiberglass.strength:
    title: Strength of the fiberglass
    cite: 14.7.6.3.7
    basis: unverified
    when: type == "fiberglass"
    fix: Check the strength of the fiberglass by hand.
