# The proportions of a pot that the AISI guide and the specification share. Each rule set gives its own least sizes,
# its `pot_stress_limit` and its `design_factored_rotation`.
parameters:
  pot_pad_coefficient: {title: Pad thickness for 15% strain, value: 3.33, cite: AISI Eq. 2-13}
  ring_width_share: {title: Flat ring width as a share of the pot diameter, value: 0.02, cite: AISI section 2}
  ring_thickness_share: {title: Flat ring thickness as a share of its width, value: 0.2, cite: AISI section 2}
  ring_diameter_share: {title: Round ring section as a share of the pot diameter, value: 0.0175, cite: AISI section 2}
  base_share_on_concrete: {title: Base on concrete as a share of the pot diameter, value: 0.06, cite: AISI section 2}
  base_share_on_plate: {title: Base on a plate as a share of the pot diameter, value: 0.04, cite: AISI section 2}
  piston_share: {title: Piston thickness as a share of the pot diameter, value: 0.06, cite: AISI Eq. 2-16}

quantities:
  pot_area:
    title: Area of the pad
    symbol: A_p
    when: type == "pot"
    formula: pi * pot_diameter ** 2 / 4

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
  pot.ring_thickness:
    title: Flat ring thickness
    category: detailing
    cite: AISI section 2
    when: type == "pot" and ring_type == "flat"
    require: ring_thickness_share * ring_width <= ring_thickness
    fix: Use thicker rings.
  pot.ring_diameter:
    title: Round ring section
    category: detailing
    cite: AISI section 2
    when: type == "pot" and ring_type == "round"
    require: max(ring_diameter_share * pot_diameter, least_ring_diameter) <= ring_diameter
    fix: Use a thicker ring.
  pot.wall_lateral:
    title: Wall thickness for the lateral load
    cite: AISI Eq. 2-15
    when: type == "pot"
    require: pot_lateral_thickness <= wall_thickness
    fix: Use a thicker wall, or let the pot slide freely and give the lateral load to a separate restraint.
  pot.base_lateral:
    title: Base thickness for the lateral load
    cite: AISI Eq. 2-15
    when: type == "pot"
    require: pot_lateral_thickness <= base_thickness
    fix: Use a thicker base, or let the pot slide freely and give the lateral load to a separate restraint.
  pot.base:
    title: Least base thickness
    category: detailing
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
    category: detailing
    cite: AISI Eq. 2-16
    when: type == "pot"
    require: piston_share * pot_diameter <= piston_thickness
    fix: Use a thicker piston, measured under any recess for PTFE.
