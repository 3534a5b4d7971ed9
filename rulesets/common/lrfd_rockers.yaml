# Article 14.7.1.
parameters:
  contact_coefficient: {title: Coefficient for line contact, value: 8, cite: 14.7.1}
  contact_modulus: {title: Elastic modulus of the steel in contact, value: 29000 ksi, cite: 14.7.1}
  extreme_rotation_ratio: {title: "Rotation that is in question, times the usual range", value: 2, cite: consistency}

quantities:
  rotation_is_extreme:
    title: The rotation is far beyond the usual range
    note: A type with no range of its own takes a pot's, which is the widest.
    cases:
      ranged: {when: elastomeric, formula: evident_rotation > extreme_rotation_ratio * usual_rotation}
      other:
        formula: >
          max(evident_rotation, or_zero(abs(factored_rotation)), or_zero(abs(factored_cross_rotation)))
          > extreme_rotation_ratio * pot_rotation_limit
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
  rocker.fixed:
    title: A roller that is called fixed
    cite: consistency
    level: question
    when: type == "roller" and function == "fixed"
    states: [movement]
    fix: A roller cannot hold a girder longitudinally. Is it an expansion bearing, or a pin?
  rocker.travel:
    title: A rocker or roller that would roll off
    cite: consistency
    level: question
    when: >
      slider == "none"
      and (type == "rocker" and 2 * slider_travel > (min(length, contact_diameter) if given(length) else contact_diameter)
      or type == "roller" and slider_travel > (masonry_length if given(masonry_length) else contact_diameter))
    states: [slider_travel, contact_diameter, length, masonry_length]
    fix: Confirm the movement and its unit, and show that the line of contact stays on the rocker's face and on the plates.
  range.rotation:
    title: A rotation over twice the usual range
    cite: consistency
    level: question
    when: rotation_is_extreme and (is_curved or type in ("rocker", "roller", "sliding_plate"))
    states: [evident_rotation, factored_rotation, factored_cross_rotation, usual_rotation]
    fix: Confirm the rotation and its unit, and show that the girder clears its seat. Bevel the plate, or choose another type.

gaps:
  scope.line_contact:
    title: Cross rotation of a rocker or roller, or cross movement with no slider
    cite: 14.7.1
    when: >
      (type in ("rocker", "roller") and given(cross_rotation) and cross_rotation != 0)
      or (type in ("rocker", "roller", "sliding_plate") and slider == "none" and given(cross_movement) and cross_movement != 0)
    fix: A line of contact turns and rolls one way only. Show by hand how the other is taken.
