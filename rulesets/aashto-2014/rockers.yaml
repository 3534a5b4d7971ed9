# Article 14.7.1.
parameters:
  contact_coefficient: {title: Coefficient for line contact, value: 8, cite: 14.7.1}
  contact_modulus: {title: Elastic modulus of the steel in contact, value: 29000 ksi, cite: 14.7.1}

quantities:
  effective_contact_diameter:
    title: Contact diameter on its mating surface
    symbol: D_e
    cite: 14.7.1
    when: type in ("rocker", "roller")
    formula: contact_diameter / (1 - contact_diameter / mating_diameter) if given(mating_diameter) else contact_diameter

checks:
  rocker.contact:
    title: Contact load on the rocker or roller
    cite: 14.7.1
    note: The yield stress is that of the weaker steel.
    when: type in ("rocker", "roller")
    require: service_load <= contact_coefficient * width * effective_contact_diameter * steel_yield ** 2 / contact_modulus
    fix: Use a longer line of contact, a larger diameter or stronger steel.
  rocker.details:
    title: Stability of the rocker or roller
    cite: 14.7.1
    level: review
    when: type in ("rocker", "roller")
    states: [movement, rotation, rotation_dead, rotation_live, factored_rotation]
    fix: Confirm that it is stable at full movement and cannot tip in an earthquake, and that several rollers are geared.

gaps:
  scope.line_contact:
    title: Cross rotation of a rocker or roller, or cross movement with no slider
    cite: 14.7.1
    when: >
      (type in ("rocker", "roller") and given(cross_rotation) and cross_rotation != 0)
      or (type in ("rocker", "roller", "sliding_plate") and slider == "none" and given(cross_movement) and cross_movement != 0)
    fix: A line of contact turns and rolls one way only. Show by hand how the other is taken.
