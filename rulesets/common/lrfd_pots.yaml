# Article 14.7.4. `common/pot.yaml` has the checks that the AISI guide shares.
parameters:
  pot_stress_limit: {title: Greatest stress on the pad, value: 3.5 ksi, cite: 14.7.4}
  pot_least_hardness: {title: Least hardness of the pad, value: 50, cite: 14.7.4}
  pot_greatest_hardness: {title: Greatest hardness of the pad, value: 60, cite: 14.7.4}
  least_ring_width: {title: Least flat ring width, value: 1/4 in, cite: 14.7.4}
  greatest_ring_width: {title: Greatest flat ring width, value: 3/4 in, cite: 14.7.4}
  least_ring_diameter: {title: Least round ring section, value: 5/32 in, cite: 14.7.4}
  least_base_on_concrete: {title: Least base on concrete, value: 3/4 in, cite: 14.7.4}
  least_base_on_plate: {title: Least base on a plate, value: 1/2 in, cite: 14.7.4}
  wall_pressure_coefficient: {title: Coefficient for the pad's pressure on the wall, value: 1.25, cite: 14.7.4}
  least_wall: {title: Least wall thickness, value: 3/4 in, cite: 14.7.4}
  pot_lateral_coefficient: {title: Coefficient for lateral load, value: 25, cite: 14.7.4}
  rim_coefficient: {title: Coefficient for the rim, value: 1.5, cite: 14.7.4}
  least_rim: {title: Least rim thickness, value: 1/8 in, cite: 14.7.4}
  rim_share: {title: Rim thickness as a share of the pot diameter, value: 0.03, cite: 14.7.4}
  least_rim_clearance: {title: Least rim clearance, value: 0.02 in, cite: 14.7.4}

quantities:
  pot_stress:
    title: Average stress on the pad
    symbol: σ_p
    cite: 14.7.4
    formula: service_load / pot_area
  pot_lateral_thickness:
    title: Thickness for the lateral load
    symbol: t_H
    cite: 14.7.4
    when: type == "pot"
    formula: sqrt(pot_lateral_coefficient * bearing_lateral_force * design_factored_rotation / steel_yield)

checks:
  pot.hardness:
    title: Pad hardness
    category: detailing
    cite: 14.7.4
    when: type == "pot"
    require: pot_least_hardness <= hardness <= pot_greatest_hardness
    fix: Specify a Shore A hardness from 50 to 60.
  pot.rings:
    title: Number of sealing rings
    category: detailing
    cite: 14.7.4
    when: type == "pot"
    fix: Use three flat rings, or one round ring.
    cases:
      flat: {when: ring_type == "flat", require: rings == 3}
      round: {when: ring_type == "round", require: rings == 1}
  pot.ring_width:
    title: Flat ring width
    category: detailing
    cite: 14.7.4
    when: type == "pot" and ring_type == "flat"
    require: max(ring_width_share * pot_diameter, least_ring_width) <= ring_width <= greatest_ring_width
    fix: Change the rings' width. Past 37.5 in, no flat ring suits the pot, so use a round one.
  pot.wall_pressure:
    title: Wall thickness for the pad's pressure
    cite: 14.7.4
    when: type == "pot"
    require: max(pot_diameter * pot_stress / (wall_pressure_coefficient * steel_yield), least_wall) <= wall_thickness
    fix: Use a thicker wall, or stronger steel.
  pot.rim:
    title: Piston rim thickness
    cite: 14.7.4
    when: type == "pot"
    require: >
      max(rim_coefficient * bearing_lateral_force / (pot_diameter * steel_yield), least_rim, rim_share * pot_diameter)
      <= rim_thickness
    fix: Use a thicker rim.
  pot.clearance:
    title: Rim clearance
    category: detailing
    cite: 14.7.4
    when: type == "pot"
    require: >
      max(least_rim_clearance, design_factored_rotation * (rim_thickness - pot_diameter * design_factored_rotation / 2))
      <= rim_clearance
    fix: Leave more clearance between the rim and the wall.
  pot.cavity:
    title: Depth of the pot, and clearance above it
    cite: 14.7.4.3
    level: review
    when: type == "pot"
    fix: Confirm that the piston stays in the pot, and clears the top of its wall, at the full factored rotation.

rivals:
  factored_horizontal_load:
    title: The minimum lateral force, on the pot itself
    cite: 14.7.4.7
    note: The article may mean it for the pot, or only for whatever holds the pot.
    when: type == "pot" and has_least_restraint and not lateral_restraint
    replaces: bearing_lateral_force
    formula: max(bearing_lateral_force, least_restraint_force)
    fix: >
      Does the minimum force pass through the pot? If so, thicken its wall, base and rim. If a separate device takes it,
      set `lateral_restraint`.

amend:
  parameters:
    pot_pad_coefficient: &article {cite: 14.7.4}
    ring_width_share: *article
    ring_thickness_share: *article
    ring_diameter_share: *article
    base_share_on_concrete: *article
    base_share_on_plate: *article
    piston_share: *article
  checks:
    pot.stress: {cite: 14.7.4}
    pot.pad: *article
    pot.ring_thickness: *article
    pot.ring_diameter: *article
    pot.base: *article
    pot.wall_lateral: *article
    pot.base_lateral: *article
    pot.piston: *article
