# The rotation and the minimum load of pots, discs and curved bearings (14.4.2 and 14.6.1).
parameters:
  rigid_rotation_allowance: {title: "Allowance in the factored rotation, pots and curved bearings", value: 0.010 rad, cite: 14.4.2.2}
  disc_rotation_allowance: {title: "Allowance in the factored rotation, discs", value: 0.005 rad, cite: 14.4.2.2}
  least_load_share: {title: Least load as a share of the greatest, value: 0.20, cite: 14.6.1}

quantities:
  turns_rigidly:
    title: A pot, a disc or a curved bearing
    formula: type in ("pot", "disc") or is_curved
  design_factored_rotation:
    title: Resultant factored rotation
    symbol: θ_u,r
    unit: rad
    cite: 14.4.2.2
    when: type == "pot" or is_curved
    formula: >
      hypot(factored_rotation, max(abs(cross_rotation), abs(factored_cross_rotation)))
      if given(factored_cross_rotation) else hypot(factored_rotation, cross_rotation)
  factored_allowance:
    title: Allowance in the factored rotation
    symbol: θ_a,u
    unit: rad
    cite: 14.4.2.2
    when: turns_rigidly
    formula: disc_rotation_allowance if type == "disc" else rigid_rotation_allowance
  girder_rotation:
    title: Service rotation that the file shows, without its allowance
    unit: rad
    when: turns_rigidly
    formula: >
      max(abs(rotation) - rotation_allowance if given(rotation) else 0,
      or_zero(abs(rotation_dead)) + or_zero(abs(rotation_live)))

checks:
  load.least:
    title: Least vertical load
    category: detailing
    cite: 14.6.1
    level: should
    when: type in ("pot", "disc", "spherical")
    require: least_load_share * service_load <= min_dead_load
    fix: So light a least load calls for a special design. Consult the maker.
  usual.factored_rotation:
    title: A factored rotation beyond the usual
    cite: consistency
    level: caution
    when: type in ("pot", "disc") and abs(factored_rotation) > usual_rotation + factored_allowance
    states: [rotation, factored_rotation, usual_rotation]
    fix: Confirm the rotations and their unit. A disc is checked for the service one.

rivals:
  factored_rotation:
    title: Stated factored rotation against its parts
    cite: 14.4.2.2
    when: turns_rigidly and given(factored_rotation) and girder_rotation + factored_allowance > abs(factored_rotation)
    formula: girder_rotation + factored_allowance
    fix: What is the factored rotation, with its dead and live parts and the allowance?

not_needed:
  service_rotation:
    inputs: [rotation, rotation_dead, rotation_live]
    when: (type == "pot" or is_curved) and given(factored_rotation) and girder_rotation <= abs(factored_rotation)
    reason: The factored rotation covers it.

amend:
  checks:
    rotation.allowance:
      when: elastomeric and given(rotation) or turns_rigidly and given(factored_rotation)
      cases:
        factored:
          when: turns_rigidly
          require: factored_allowance <= abs(factored_rotation)
          cite: 14.4.2.2
          reason: These bearings are designed for a factored rotation.
          fix: Add 0.010 rad to the factored rotation of a pot or a curved bearing, and 0.005 rad to a disc's.
