# Whether a lateral load has a path through a bearing that moves, and whether it can move as the file says.
# Needs `lateral`, `slider`, `dish` and `stated`.
parameters:
  coldest_friction_temperature: {title: Temperature at which friction is greatest, value: -45 degC, cite: consistency}
  warmest_friction_temperature: {title: Temperature at which friction is lowest, value: 20 degC, cite: consistency}
  credible_friction_share:
    {title: Share of the friction from which a stated lateral load may be a tested friction, value: 0.5, cite: consistency}
  usual_guide_play: {title: Clearance at the guides where none is stated, value: 1/16 in, cite: consistency}

quantities:
  can_slide:
    title: A slider or a roller with no guides
    formula: (slider != "none" or type == "roller") and not guided
  slides:
    title: An expansion bearing on a slider or a roller, with no guides
    formula: can_slide and function == "expansion"
  has_restraint:
    title: Guides, rods in slots or an outside restraint take the lateral load
    note: Only under a pad or a sliding plate do the rods reach the plate that moves.
    formula: guided or given(restraint_capacity) or lateral_restraint or given(slot_length) and (elastomeric or type == "sliding_plate")
  rods_hold_girder:
    title: The anchor rods hold the girder of an expansion pad
    note: Rods with no slots, beside a masonry plate, hold only that plate.
    formula: >
      anchor_bolts > 0 and (given(slot_length) or not (given(masonry_length) or given(masonry_width) or given(masonry_thickness)))
  sliding_friction:
    title: Friction as the bearing moves
    symbol: F_fr
    cases:
      slider: {when: slider != "none", formula: friction_force}
      rolling:
        note: No source gives the friction of a roller or a rocker.
        when: type in ("roller", "rocker")
        formula: or_zero(design_friction) * service_load
  greatest_friction:
    title: Maximum friction that the file allows
    symbol: F_fr,max
    when: slides and laterally_loaded
    cases:
      no_temperature:
        when: &no_temperature slider == "ptfe" and not given(temperature_min)
        formula: >
          max(or_zero(design_friction), lookup(ptfe_friction, ptfe_type, coldest_friction_temperature, slider_stress))
          * service_load
      known: {formula: sliding_friction}
  free_resistance:
    title: Resistance in a free direction
    symbol: H_free
    when: laterally_loaded or given(seismic_load) or can_slide
    cases:
      no_temperature:
        when: *no_temperature
        formula: >
          max(or_zero(design_friction), lookup(ptfe_friction, ptfe_type, warmest_friction_temperature, slider_stress))
          * service_load
      sliding: {when: 'slider != "none" or type in ("roller", "rocker")', formula: sliding_friction}
      pad:
        when: type in ("steel_reinforced", "plain", "fiberglass") and (has_restraint or anchor_bolts > 0)
        formula: shear_modulus_max * area / shear_thickness_ratio
  guide_play:
    title: Movement that the guides allow across them
    when: guided
    formula: guide_clearance if given(guide_clearance) else usual_guide_play
  moves_across:
    title: It moves transversely, and not longitudinally
    when: laterally_loaded
    formula: cross_travel > guide_play and not slider_travel > guide_play if guided else cross_travel > 0 and slider_travel == 0
  load_along_guides:
    title: Service load in the direction of movement
    note: A factored one is brought back to service.
    when: laterally_loaded and function == "expansion" and (has_restraint or type == "rocker" or not can_slide and anchor_bolts > 0)
    cases:
      transverse: {when: moves_across, formula: "max(or_zero(cross_load), or_zero(factored_cross_load) / lateral_load_factor)"}
      longitudinal: {formula: "max(or_zero(along_load), or_zero(factored_along_load) / lateral_load_factor)"}
  cylinder_friction:
    title: Transverse resistance of a cylindrical surface, by friction
    symbol: H_cyl
    when: type == "cylindrical" and laterally_loaded
    cases:
      ptfe:
        when: curved_surface == "ptfe"
        formula: lookup(ptfe_friction, ptfe_type, warmest_friction_temperature, curved_stress) * service_load
      bronze: {formula: bronze_friction * service_load}

checks:
  usual.free:
    title: A lateral load that nothing carries past the slider or roller
    cite: consistency
    level: question
    when: >
      can_slide and not has_restraint
      and (has_service_lateral and horizontal_load > (1 + load_rounding) * free_resistance
      or max(factored_horizontal_load if has_factored_lateral else 0, or_zero(seismic_load))
      > (1 + load_rounding) * lateral_load_factor * free_resistance)
    states: [service_lateral_load, seismic_load, free_resistance]
    fix: >
      What carries it? If the bearing has guides, set `guided`. If keys or other restraints take it, give their
      `restraint_capacity`. If it is the friction that was designed for, give `design_friction` or `temperature_min`.
  path.guides:
    title: A guided bearing that moves both ways
    cite: consistency
    level: question
    when: guided and slider_travel > guide_play and cross_travel > guide_play
    states: [slider_travel, cross_travel, guide_play]
    fix: Guides allow movement one way only. Give the movements along and across the guides, or free the bearing.
  path.along_guides:
    title: A load in the direction in which the bearing moves
    cite: consistency
    level: question
    when: load_along_guides > (1 + load_rounding) * free_resistance
    states: [load_along_guides, free_resistance]
    fix: >
      Guides, keys and slots resist only across the movement. If this load is the friction that was designed for, give
      `design_friction`. If it goes to the fixed bearings, put it on them.
  path.pad:
    title: A load from the guides that would over-shear the pad
    cite: consistency
    level: question
    when: >
      guided and slider != "none" and not lateral_restraint and type in ("steel_reinforced", "plain", "fiberglass")
      and max(service_lateral_load if laterally_loaded else 0, or_zero(seismic_load) / lateral_load_factor)
      > max(shear_modulus_max * area / shear_thickness_ratio, (1 + load_rounding) * free_resistance)
    states: [service_lateral_load, seismic_load]
    fix: Does the load pass through the pad? If the guides or keepers take it past the pad, set `lateral_restraint`.
  path.cylinder:
    title: A transverse load on a cylindrical surface
    cite: consistency
    level: question
    when: >
      type == "cylindrical" and not has_restraint
      and max(or_zero(cross_load), or_zero(factored_cross_load) / lateral_load_factor) > cylinder_friction
    states: [cross_load, factored_cross_load, cylinder_friction]
    fix: The curve resists only longitudinally. If keepers take the transverse load, give their `restraint_capacity`.
  path.travel:
    title: A movement larger than the bronze, with no mating plate described
    cite: consistency
    level: question
    when: >
      slider == "bronze"
      and (not given(mating_length) and slider_travel > sheet_along or not given(mating_width) and cross_travel > sheet_across)
    states: [slider_travel, cross_travel, sheet_along, sheet_across]
    fix: Confirm the movement and its unit, and give the size of the mating plate.

rivals:
  horizontal_load:
    title: Stated lateral load against the friction
    cite: consistency
    when: >
      (not elastomeric or given(anchor_diameter) or given(weld_size) or given(restraint_capacity))
      and service_lateral_load < greatest_friction
    formula: greatest_friction
    leaves_out: [along_load, cross_load, factored_horizontal_load, factored_along_load, factored_cross_load]
    states: [service_lateral_load]
    level:
      should: service_lateral_load >= credible_friction_share * greatest_friction
    fix: The bearing passes on its friction whenever it moves. Include that in the lateral load, and give `temperature_min`.

amend:
  inputs:
    horizontal_load:
      cite: consistency
      default:
        cases:
          friction:
            note: A free slider or roller passes on only its friction.
            when: slides and not laterally_loaded and (slider != "none" or given(design_friction))
            formula: sliding_friction
    factored_horizontal_load:
      cite: consistency
      default:
        cases:
          free_pot: {when: type == "pot" and slides and not laterally_loaded, formula: lateral_load_factor * horizontal_load}
          friction: {when: slides and not laterally_loaded, formula: lateral_load_factor * horizontal_load}
  checks:
    anchorage.lateral:
      cases:
        under_slider:
          note: The pad's shear force is the slider's friction, which is part of the lateral load and not on top of it.
          when: slides
          require: max(service_lateral_load, shear_force) <= seat_friction * min_dead_load
          cite: consistency
  quantities:
    shear_resultant:
      cite: consistency
      cases:
        free_slider:
          note: A free slider slips in whichever direction it is moved.
          when: >
            type in ("steel_reinforced", "plain", "fiberglass") and slider != "none" and cross_movement != 0 and not guided
            and not given(shear_deformation)
          formula: min(hypot(shear_deformation, cross_movement), friction_force * elastomer_thickness / (shear_modulus_min * area))
    shear_force:
      cite: consistency
      cases:
        under_slider:
          note: The slider slips once the force reaches its friction.
          when: >
            type in ("steel_reinforced", "plain", "fiberglass") and slider != "none" and shear_resultant != 0
            and not (guided and cross_movement != 0 and movement != 0)
          formula: min(friction_force, shear_modulus_max * area * shear_resultant / elastomer_thickness)
