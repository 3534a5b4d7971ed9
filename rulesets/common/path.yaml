# Whether a lateral load has a path through a bearing that moves, and whether it can move as the file says.
# Needs `lateral`, `slider`, `dish` and `stated`.
parameters:
  coldest_friction_temperature: {title: Temperature at which friction is greatest, value: -45 degC, cite: consistency}
  usual_guide_play: {title: Clearance at the guides where none is stated, value: 1/16 in, cite: consistency}

quantities:
  slides:
    title: A slider or a roller with no guides
    formula: function == "expansion" and (slider != "none" or type == "roller") and not guided
  has_restraint:
    title: Guides or an outside restraint take the lateral load
    formula: guided or given(restraint_capacity) or lateral_restraint
  sliding_friction:
    title: Friction as the bearing moves
    symbol: F_fr
    when: slider != "none" or type == "roller"
    cases:
      slider: {when: slider != "none", formula: friction_force}
      roller: {note: No source gives a roller's friction., formula: or_zero(design_friction) * service_load}
  free_resistance:
    title: Resistance in a free direction
    symbol: H_free
    when: function == "expansion" and (slides or guided)
    cases:
      no_temperature:
        when: slider == "ptfe" and not given(temperature_min)
        formula: >
          max(or_zero(design_friction), lookup(ptfe_friction, ptfe_type, coldest_friction_temperature, slider_stress))
          * service_load
      sliding: {when: slider != "none" or type == "roller", formula: sliding_friction}
      pad:
        when: type in ("steel_reinforced", "plain", "fiberglass")
        formula: shear_modulus_max * area / shear_thickness_ratio
      other: {formula: or_zero(design_friction) * service_load}
  guide_play:
    title: Movement that the guides allow across them
    when: guided
    formula: guide_clearance if given(guide_clearance) else usual_guide_play
  guided_across:
    title: The guides run transversely
    when: guided
    formula: cross_travel > guide_play and not slider_travel > guide_play
  load_along_guides:
    title: Service load parallel to the guides
    note: A factored one is brought back to service.
    when: guided and function == "expansion"
    cases:
      transverse: {when: guided_across, formula: "max(or_zero(cross_load), or_zero(factored_cross_load) / lateral_load_factor)"}
      longitudinal: {formula: "max(or_zero(along_load), or_zero(factored_along_load) / lateral_load_factor)"}

checks:
  usual.free:
    title: A lateral load that nothing carries past the slider or roller
    cite: consistency
    level: question
    when: >
      slides and not has_restraint
      and (has_service_lateral and horizontal_load > (1 + load_rounding) * free_resistance
      or max(factored_horizontal_load if has_factored_lateral else 0, or_zero(seismic_load))
      > (1 + load_rounding) * lateral_load_factor * free_resistance)
    states: [service_lateral_load, seismic_load, free_resistance]
    fix: >
      What carries it? If the bearing has guides, set `guided`. If keys or other restraints take it, give their
      `restraint_capacity`. If it is the friction that was designed for, give `design_friction`.
  path.guides:
    title: A guided bearing that moves both ways
    cite: consistency
    level: question
    when: guided and slider_travel > guide_play and cross_travel > guide_play
    states: [slider_travel, cross_travel, guide_play]
    fix: Guides allow movement one way only. Give the movements along and across the guides, or free the bearing.
  path.along_guides:
    title: A load parallel to the guides
    cite: consistency
    level: question
    when: load_along_guides > (1 + load_rounding) * free_resistance
    states: [load_along_guides, free_resistance]
    fix: Guides resist only across themselves. Does this load go to the fixed bearings? If so, take it off this one.
  path.cylinder:
    title: A transverse load on a cylindrical surface
    cite: consistency
    level: question
    when: >
      type == "cylindrical" and not has_restraint
      and max(or_zero(cross_load), or_zero(factored_cross_load) / lateral_load_factor) > 0
    states: [cross_load, factored_cross_load]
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
    when: not elastomeric and slides and laterally_loaded and service_lateral_load < sliding_friction
    leaves_out: [along_load, cross_load, factored_horizontal_load, factored_along_load, factored_cross_load]
    states: [service_lateral_load]
    fix: The bearing passes on its friction whenever it moves. Include that in the lateral load, or leave the load out.

amend:
  inputs:
    horizontal_load:
      cite: consistency
      default:
        cases:
          friction:
            note: A free slider or roller passes on only its friction.
            when: slides and not laterally_loaded
            formula: sliding_friction
    factored_horizontal_load:
      cite: consistency
      default:
        cases:
          free_pot: {when: type == "pot" and slides and not laterally_loaded, formula: lateral_load_factor * sliding_friction}
          friction: {when: slides and not laterally_loaded, formula: lateral_load_factor * sliding_friction}
  quantities:
    shear_force:
      cite: consistency
      cases:
        under_slider:
          note: The slider slips once the force reaches its friction.
          when: >
            type in ("steel_reinforced", "plain", "fiberglass") and slider != "none" and shear_resultant != 0
            and not (guided and cross_movement != 0 and movement != 0)
          formula: min(friction_force, shear_modulus_max * area * shear_resultant / elastomer_thickness)
