# Articles 14.4.2, 14.6.1, 14.7.9 and 14.8.
parameters:
  greatest_untapered_slope: {title: Greatest slope with no tapered plate, value: 0.01, cite: 14.8.2}
  rigid_rotation_allowance: {title: "Allowance in the factored rotation, pots and curved bearings", value: 0.010 rad, cite: 14.4.2.2}
  disc_rotation_allowance: {title: "Allowance in the factored rotation, discs", value: 0.005 rad, cite: 14.4.2.2}
  least_load_share: {title: Least load as a share of the greatest, value: 0.20, cite: 14.6.1}
  restraint_load_share: {title: Least lateral force as a share of the load, value: 0.15, cite: "14.7.4.7, 14.7.8.4, 14.7.9.2"}
  least_guide_clearance: {title: Least clearance at a guide, value: 1/32 in, cite: 14.7.9.4}
  greatest_guide_clearance: {title: Greatest clearance at a guide, value: 1/16 in, cite: 14.7.9.4}

quantities:
  turns_rigidly:
    title: A pot, a disc or a curved bearing
    formula: type in ("pot", "disc") or is_curved
  held_laterally:
    title: A pot or a disc that is fixed or guided
    formula: type in ("pot", "disc") and (function == "fixed" or guided)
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
  least_restraint_force:
    title: Least force on the restraint
    note: For guides it is a share of the whole bent's load, divided among its guided bearings.
    symbol: H_min
    cite: 14.7.4.7, 14.7.8.4, 14.7.9.2
    when: held_laterally
    formula: restraint_load_share * service_load
  restraint_force:
    title: Force on the restraint
    symbol: H_r,u
    cite: 14.7.4.7, 14.7.8.4, 14.7.9.2
    when: held_laterally
    formula: max(factored_horizontal_load, least_restraint_force)

checks:
  plate.taper:
    title: Slope with no tapered plate
    category: detailing
    cite: 14.8.2
    when: given(slope) and not (given(plate_beveled) and plate_beveled)
    require: abs(slope) <= greatest_untapered_slope
    fix: Taper the sole plate, and set `plate_beveled`.
  load.least:
    title: Least vertical load
    category: detailing
    cite: 14.6.1
    level: should
    when: type in ("pot", "disc", "spherical")
    require: least_load_share * service_load <= min_dead_load
    fix: So light a least load calls for a special design. Consult the maker.
  guide.play:
    title: Clearance at the guides
    category: detailing
    cite: 14.7.9.4
    when: given(guide_clearance)
    require: least_guide_clearance <= guide_clearance <= greatest_guide_clearance
    fix: Leave from 1/32 to 1/16 in.
  restraint.design:
    title: Design of the lateral restraint
    cite: 14.7.4.7, 14.7.8.4, 14.7.9.2
    level: review
    when: held_laterally and not given(restraint_capacity)
    states: [restraint_force, least_restraint_force]
    fix: >
      Confirm that the restraint is designed for this force, or give `restraint_capacity`. For guides the 15% is of the
      whole bent's load, shared among its guided bearings.
  guide.details:
    title: Length and faces of the guides
    cite: 14.7.9
    level: review
    when: guided
    fix: Confirm that the guides are long enough for the whole movement, and have low-friction faces.
  attachment.bolting:
    title: Anchor bolts
    cite: Section 14
    level: review
    when: not elastomeric and type != "isolation"
    states: [horizontal_load, factored_horizontal_load]
    fix: Confirm that the anchor bolts are designed for the lateral load, and for any uplift.
  attachment.jacking:
    title: Replacement within the jacking height
    cite: Section 14
    level: review
    when: type != "isolation"
    fix: Confirm that the bearing can be replaced within the jacking height, which is 3/8 in if the plans state none.
  usual.factored_rotation:
    title: A factored rotation beyond the usual
    cite: consistency
    level: caution
    when: >
      type in ("pot", "disc") and abs(factored_rotation) > usual_rotation + factored_allowance
      or type == "disc" and abs(factored_rotation) > greatest_load_factor * abs(rotation) + factored_allowance
    states: [rotation, factored_rotation, usual_rotation]
    fix: Confirm the rotations and their unit. A disc is checked for the service one.
  usual.free:
    title: A lateral load that nothing carries past the slider
    cite: consistency
    level: caution
    when: >
      type in ("pot", "disc") and not held_laterally and not given(restraint_capacity)
      and service_lateral_load > friction_force
    states: [service_lateral_load, friction_force]
    fix: If it has guides, set `guided`.
  fit.disc:
    title: A sheet far larger than the disc under it
    cite: consistency
    level: caution
    when: type == "disc" and sheet_is_sized and min(sheet_along, sheet_across) > 2 * disc_diameter
    states: [sheet_along, sheet_across, disc_diameter]
    fix: Confirm that the plate between them is large and stiff enough to back the whole sheet.

rivals:
  factored_rotation:
    title: Stated factored rotation against its parts
    cite: 14.4.2.2
    when: turns_rigidly and given(factored_rotation) and girder_rotation + factored_allowance > abs(factored_rotation)
    formula: girder_rotation + factored_allowance
    level:
      should: max(girder_rotation, factored_allowance) <= abs(factored_rotation)
    fix: What is the factored rotation, with its dead and live parts and the allowance?

not_needed:
  service_rotation:
    inputs: [rotation, rotation_dead, rotation_live]
    when: (type == "pot" or is_curved) and given(factored_rotation)
    cite: 14.4.2.2
    reason: The factored rotation covers it.

amend:
  checks:
    anchorage.uplift: {cite: 14.6.1}
    rotation.allowance:
      when: elastomeric and given(rotation) or turns_rigidly and given(factored_rotation)
      cases:
        factored:
          when: turns_rigidly
          require: factored_allowance <= abs(factored_rotation)
          cite: 14.4.2.2
          reason: These bearings are designed for a factored rotation.
          fix: Add 0.010 rad to the factored rotation of a pot or a curved bearing, and 0.005 rad to a disc's.
    restraint.capacity:
      when: given(restraint_capacity) and (laterally_loaded or held_laterally or is_curved and lateral_restraint)
      cases:
        held:
          when: held_laterally
          require: restraint_force <= restraint_capacity
          cite: 14.7.4.7, 14.7.8.4, 14.7.9.2
          reason: Pots and discs have a least lateral force.
