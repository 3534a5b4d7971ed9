parameters:
  pot_stress_limit: {title: Greatest stress on the pad, value: 25 MPa, cite: AISI section 2}
  pot_least_hardness: {title: Least hardness of the pad, value: 55, cite: AISI section 2}
  pot_greatest_hardness: {title: Greatest hardness of the pad, value: 65, cite: AISI section 2}
  least_ring_width: {title: Least flat ring width, value: 6 mm, cite: AISI section 2}
  least_ring_diameter: {title: Least round ring section, value: 8 mm, cite: AISI section 2}
  ring_depth_ratio: {title: "Least pad thickness, times the depth of the rings", value: 3, cite: AISI section 2}
  pot_load_factor: {title: Load factor where no factored load is given, value: 2, cite: AISI Eq. 2-14}
  tension_resistance_factor: {title: Resistance factor for tension, value: 0.9, cite: AISI Eq. 2-14}
  pot_lateral_coefficient:
    title: Coefficient for lateral load
    note: It has no dimension, so the guide's 40 for US units cannot be the same rule. 62 is kept for both.
    value: 62
    cite: AISI Eq. 2-15
  least_base_on_concrete: {title: Least base on concrete, value: 19 mm, cite: AISI section 2}
  least_base_on_plate: {title: Least base on a plate, value: 12.5 mm, cite: AISI section 2}
  rim_coefficient: {title: Coefficient for the rim, value: 2.5, cite: AISI Eq. 2-17}
  least_rim_clearance: {title: Least rim clearance, value: 0.5 mm, cite: AISI section 2}

quantities:
  design_factored_rotation:
    title: Resultant factored rotation
    symbol: θ_u,r
    unit: rad
    when: type == "pot" or is_curved
    formula: >
      abs(factored_rotation) if cross_rotation == 0
      else hypot(abs(factored_rotation) - included_allowance, cross_rotation) + included_allowance
  pot_lateral_thickness:
    title: Thickness for the lateral load
    symbol: t_H
    cite: AISI Eq. 2-15
    when: type == "pot"
    formula: sqrt(pot_lateral_coefficient * service_lateral_load * design_rotation / steel_yield)

checks:
  pot.hardness:
    title: Pad hardness
    category: detailing
    cite: AISI section 2
    level: should
    when: type == "pot"
    require: pot_least_hardness <= hardness <= pot_greatest_hardness
    fix: Specify a Shore A hardness from 55 to 65.
  pot.rings:
    title: Number of sealing rings
    category: detailing
    cite: AISI section 2
    when: type == "pot"
    fix: Use two or three flat brass rings, or one closed round ring.
    cases:
      flat: {when: ring_type == "flat", require: "rings in (2, 3)"}
      round: {when: ring_type == "round", require: rings == 1}
  pot.ring_width:
    title: Flat ring width
    category: detailing
    cite: AISI section 2
    when: type == "pot" and ring_type == "flat"
    require: max(ring_width_share * pot_diameter, least_ring_width) <= ring_width
    fix: Use wider rings.
  pot.ring_depth:
    title: Depth of the rings in the pad
    category: detailing
    cite: AISI section 2
    level: should
    when: type == "pot"
    fix: Use a thicker pad.
    cases:
      flat: {when: ring_type == "flat", require: rings * ring_thickness <= pad_thickness / ring_depth_ratio}
      round: {when: ring_type == "round", require: ring_diameter <= pad_thickness / ring_depth_ratio}
  pot.wall_pressure:
    title: Wall thickness for the pad's pressure
    cite: AISI Eq. 2-14
    when: type == "pot"
    require: factored_load / pot_area * pot_diameter / (2 * tension_resistance_factor * steel_yield) <= wall_thickness
    fix: Use a thicker wall, or stronger steel.
  pot.rim:
    title: Piston rim thickness
    cite: AISI Eq. 2-17
    when: type == "pot"
    require: rim_coefficient * service_lateral_load / (pot_diameter * steel_yield) <= rim_thickness
    fix: Use a thicker rim.
  pot.clearance:
    title: Rim clearance
    category: detailing
    cite: AISI section 2
    when: type == "pot"
    require: least_rim_clearance <= rim_clearance
    fix: Leave more clearance between the rim and the wall.
  pot.details:
    title: Pot depth, finish and seat
    cite: AISI section 2
    level: review
    when: type == "pot"
    fix: >
      Confirm that the piston neither binds nor lifts out at full rotation; that the pad is snug,
      lubricated and sealed; that the wall is finished to 1.5 µm and not metallised; and that any
      wall-to-base weld, the masonry plate and the concrete are designed.

amend:
  inputs:
    factored_load:
      cite: AISI Eq. 2-14
      default:
        cases:
          pot:
            when: type == "pot"
            formula: >
              max(pot_load_factor * service_load, factored_dead_load + live_load) if given(factored_dead_load)
              else pot_load_factor * service_load
    factored_rotation: {default: {formula: rotation}, cite: AISI Eq. 2-13}
