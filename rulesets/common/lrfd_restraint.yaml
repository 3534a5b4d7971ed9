# One lateral force, for every part on its way to the concrete (14.7.4.7, 14.7.8.4 and 14.7.9). Needs `path`.
parameters:
  restraint_load_share: {title: Minimum lateral force as a share of the load, value: 0.15, cite: "14.7.4.7, 14.7.8.4, 14.7.9.2"}
  least_guide_clearance: {title: Minimum clearance at a guide, value: 1/32 in, cite: 14.7.9.4}
  greatest_guide_clearance: {title: Maximum clearance at a guide, value: 1/16 in, cite: 14.7.9.4}
  agency_checks_rod_shear:
    title: The agency has its own checks of anchor rods in shear, and of their slots
    note: They then replace those of the later editions, on whichever edition the overlay is stacked.
    value: false
    cite: consistency

quantities:
  held_laterally:
    title: A pot or a disc that is fixed or guided
    formula: type in ("pot", "disc") and (function == "fixed" or guided)
  has_least_restraint:
    title: A fixed pot or disc, or a guided bearing of any type
    formula: held_laterally or guided
  least_restraint_force:
    title: Minimum force on the restraint
    note: For guides it is a share of the whole bent's load, divided among its guided bearings.
    symbol: H_min
    cite: 14.7.4.7, 14.7.8.4, 14.7.9.2
    when: has_least_restraint
    formula: restraint_load_share * service_load
  added_lateral_force:
    title: Lateral force that an agency adds
    note: An overlay amends it, and every part that the lateral force passes through then takes it.
    symbol: H_add
    formula: 0 * kip
  prescribed_force:
    title: Lateral force that is prescribed, whatever load is stated
    symbol: H_set
    formula: added_lateral_force
  applied_lateral_force:
    title: Factored lateral load on the bearing
    symbol: H_app
    cases:
      stated: {when: laterally_loaded or turns_rigidly or slides and slider != "none", formula: factored_lateral_load}
      none: {when: elastomeric and function == "expansion" or guided or prescribed_force > 0, formula: 0 * kip}
      needed: {formula: factored_lateral_load}
  bearing_lateral_force:
    title: Lateral force through the bearing itself
    symbol: H_b,u
    cases:
      free: {when: slides and not has_restraint, formula: applied_lateral_force}
      bypassed:
        note: A separate restraint takes the load, and the slider passes on only its friction.
        when: slides and slider != "none" and lateral_restraint and given(restraint_capacity)
        formula: lateral_load_factor * sliding_friction
      held: {formula: "max(applied_lateral_force, prescribed_force)"}

checks:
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
    when: has_least_restraint and not given(restraint_capacity)
    states: [restraint_force, least_restraint_force]
    fix: >
      Confirm that the restraint is designed for this force, or give `restraint_capacity`. For guides the minimum is a share
      of the whole bent's load, divided among its guided bearings.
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
    when: not elastomeric and type != "isolation" and not (anchor_bolts > 0 and agency_checks_rod_shear)
    states: [restraint_force, horizontal_load, factored_horizontal_load]
    fix: Confirm that the anchor bolts are designed for the lateral force, and for any uplift.

rivals:
  anchor_strength:
    title: Stated strength of the rods against their grade
    cite: ASTM F1554
    when: given(anchor_strength) and given(anchor_grade)
    fix: Which is right, the grade or the tensile strength? Give only one.
  restraint_capacity:
    title: A restraint that may be guides
    cite: 14.7.9.2
    when: given(restraint_capacity) and slides and not given(guided) and not lateral_restraint
    replaces: restraint_force
    formula: max(restraint_force, restraint_load_share * service_load)
    fix: Is the restraint a pair of guides on the bearing? They take a minimum force. State `guided`.

amend:
  quantities:
    restraint_force:
      when: null
      cite: 14.7.4.7, 14.7.8.4, 14.7.9.2
      cases:
        minimum:
          when: has_least_restraint
          formula: max(applied_lateral_force, prescribed_force, least_restraint_force)
        loaded: {formula: "max(applied_lateral_force, prescribed_force)", cite: ""}
  checks:
    restraint.capacity:
      when: >
        given(restraint_capacity)
        and (laterally_loaded or has_least_restraint or is_curved and lateral_restraint or slides or prescribed_force > 0)
      cases:
        held:
          when: has_least_restraint
          require: restraint_force <= restraint_capacity
          cite: 14.7.4.7, 14.7.8.4, 14.7.9.2
          reason: Fixed pots and discs, and all guides, have a minimum lateral force.
