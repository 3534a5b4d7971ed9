parameters:
  pot_stress_limit: {title: Greatest stress on the pad, value: 25 MPa, cite: AISI section 2}
  pot_pad_coefficient: {title: Pad thickness for 15% strain, value: 3.33, cite: AISI Eq. 2-13}
  pot_least_hardness: {title: Least hardness of the pad, value: 55, cite: AISI section 2}
  pot_greatest_hardness: {title: Greatest hardness of the pad, value: 65, cite: AISI section 2}
  ring_width_share: {title: Flat ring width as a share of the pot diameter, value: 0.02, cite: AISI section 2}
  least_ring_width: {title: Least flat ring width, value: 6 mm, cite: AISI section 2}
  ring_thickness_share: {title: Flat ring thickness as a share of its width, value: 0.2, cite: AISI section 2}
  ring_diameter_share: {title: Round ring section as a share of the pot diameter, value: 0.0175, cite: AISI section 2}
  least_ring_diameter: {title: Least round ring section, value: 8 mm, cite: AISI section 2}
  ring_depth_ratio: {title: "Least pad thickness, times the depth of the rings", value: 3, cite: AISI section 2}
  pot_load_factor: {title: Load factor where no factored load is given, value: 2, cite: AISI Eq. 2-14}
  tension_resistance_factor: {title: Resistance factor for tension, value: 0.9, cite: AISI Eq. 2-14}
  pot_lateral_coefficient:
    title: Coefficient for lateral load
    note: It has no dimension, so the guide's 40 for US units cannot be the same rule. 62 is kept for both.
    value: 62
    cite: AISI Eq. 2-15
  base_share_on_concrete: {title: Base on concrete as a share of the pot diameter, value: 0.06, cite: AISI section 2}
  least_base_on_concrete: {title: Least base on concrete, value: 19 mm, cite: AISI section 2}
  base_share_on_plate: {title: Base on a plate as a share of the pot diameter, value: 0.04, cite: AISI section 2}
  least_base_on_plate: {title: Least base on a plate, value: 12.5 mm, cite: AISI section 2}
  piston_share: {title: Piston thickness as a share of the pot diameter, value: 0.06, cite: AISI Eq. 2-16}
  rim_coefficient: {title: Coefficient for the rim, value: 2.5, cite: AISI Eq. 2-17}
  least_rim_clearance: {title: Least rim clearance, value: 0.5 mm, cite: AISI section 2}

quantities:
  pot_area:
    title: Area of the pad
    symbol: A_p
    when: type == "pot"
    formula: pi * pot_diameter ** 2 / 4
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
  pot.stress:
    title: Stress on the pad
    cite: AISI section 2
    when: type == "pot"
    require: service_load / pot_area <= pot_stress_limit
    fix: Enlarge the pot.
  pot.pad:
    title: Pad thickness
    cite: AISI Eq. 2-13
    when: type == "pot"
    require: pot_pad_coefficient * design_factored_rotation * pot_diameter <= pad_thickness
    fix: Use a thicker pad.
  pot.hardness:
    title: Pad hardness
    cite: AISI section 2
    level: should
    when: type == "pot"
    require: pot_least_hardness <= hardness <= pot_greatest_hardness
    fix: Specify a Shore A hardness from 55 to 65.
  pot.rings:
    title: Number of sealing rings
    cite: AISI section 2
    when: type == "pot"
    fix: Use two or three flat brass rings, or one closed round ring.
    cases:
      flat: {when: ring_type == "flat", require: "rings in (2, 3)"}
      round: {when: ring_type == "round", require: rings == 1}
  pot.ring_width:
    title: Flat ring width
    cite: AISI section 2
    when: type == "pot" and ring_type == "flat"
    require: max(ring_width_share * pot_diameter, least_ring_width) <= ring_width
    fix: Use wider rings.
  pot.ring_thickness:
    title: Flat ring thickness
    cite: AISI section 2
    when: type == "pot" and ring_type == "flat"
    require: ring_thickness_share * ring_width <= ring_thickness
    fix: Use thicker rings.
  pot.ring_diameter:
    title: Round ring section
    cite: AISI section 2
    when: type == "pot" and ring_type == "round"
    require: max(ring_diameter_share * pot_diameter, least_ring_diameter) <= ring_diameter
    fix: Use a thicker ring.
  pot.ring_depth:
    title: Depth of the rings in the pad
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
  pot.wall_lateral:
    title: Wall thickness for the lateral load
    cite: AISI Eq. 2-15
    when: type == "pot"
    require: pot_lateral_thickness <= wall_thickness
    fix: Use a thicker wall, or carry the lateral load on a separate guide.
  pot.base_lateral:
    title: Base thickness for the lateral load
    cite: AISI Eq. 2-15
    when: type == "pot"
    require: pot_lateral_thickness <= base_thickness
    fix: Use a thicker base, or carry the lateral load on a separate guide.
  pot.base:
    title: Least base thickness
    cite: AISI section 2
    when: type == "pot"
    fix: Use a thicker base.
    cases:
      concrete:
        when: seat == "concrete"
        require: max(base_share_on_concrete * pot_diameter, least_base_on_concrete) <= base_thickness
      plate:
        when: seat == "plate"
        require: max(base_share_on_plate * pot_diameter, least_base_on_plate) <= base_thickness
  pot.piston:
    title: Piston thickness
    cite: AISI Eq. 2-16
    when: type == "pot"
    require: piston_share * pot_diameter <= piston_thickness
    fix: Use a thicker piston, measured under any recess for PTFE.
  pot.rim:
    title: Piston rim thickness
    cite: AISI Eq. 2-17
    when: type == "pot"
    require: rim_coefficient * service_lateral_load / (pot_diameter * steel_yield) <= rim_thickness
    fix: Use a thicker rim.
  pot.clearance:
    title: Rim clearance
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
