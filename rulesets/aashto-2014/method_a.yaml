# Article 14.7.6.
parameters:
  plain_shape_coefficient: {title: "Plain pad stress, times GS", value: 1.0, cite: 14.7.6.3.2}
  fiberglass_strain_factor: {title: "Strain of a fiberglass pad, times the estimate", value: 1.5, cite: 14.7.6.3.3}
  duck_greatest_thickness: {title: Greatest thickness for which the cotton duck rules hold, value: 2 in, cite: 14.7.6.2}

checks:
  method.axis:
    title: Main rotation about the transverse axis
    category: detailing
    cite: 14.7.6.1
    when: steel_method_a and cross_rotation != 0
    require: abs(cross_rotation) <= abs(rotation)
    fix: Design by Method B, or turn the bearing.
  method.rotation:
    title: Rotation within the type's usual range
    category: consistency
    cite: consistency
    note: Method A has no rotation check, except on cotton duck.
    level: should
    when: >
      follows_method_a and type != "cotton_duck"
      and (given(rotation) or given(rotation_dead) or given(rotation_live) or cross_rotation != 0)
    require: evident_rotation <= usual_rotation
    fix: Confirm the rotation and its unit, and show that the girder clears its seat. Bevel the plate, or choose another type.

gaps:
  scope.duck_thickness:
    title: Cotton duck over 2 in thick
    cite: 14.7.6.2
    when: type == "cotton_duck" and thickness > duck_greatest_thickness
    fix: The rules hold only up to 2 in. Use a thinner pad, or show this one by tests.

amend:
  parameters:
    layer_strain_limit: {value: 0.09, cite: 14.7.6.3.3, reason: More compressive strain is allowed in a layer.}
    strain_estimate_coefficient: {value: 4.8, cite: C14.7.5.3.6, basis: secondary, reason: The estimated modulus is lower.}
    fiberglass_shape_coefficient: {value: 1.25, cite: 14.7.6.3.2, reason: Fiberglass pads are allowed more stress.}
    fiberglass_stress_cap: {value: 1.0 ksi, cite: 14.7.6.3.2, reason: Fiberglass pads are allowed more stress.}
    # The translation or the worksheet prints these, so they are surer than in 2009.
    method_a_shape_coefficient: &confirmed {basis: source}
    method_a_stress_cap: *confirmed
    method_a_fixed_increase: *confirmed
    method_a_scope_limit: *confirmed
    plain_stress_cap: *confirmed
    duck_stress_cap: *confirmed
    duck_live_stress_cap: *confirmed
    duck_modulus: *confirmed
    duck_rotation_share: *confirmed
    duck_live_rotation_share: *confirmed
    duck_edge_strain_limit: *confirmed
    duck_shear_thickness_ratio: *confirmed
  inputs:
    strain_total:
      <<: &fiberglass {cite: 14.7.6.3.3, basis: secondary, reason: Fiberglass is softer than steel.}
      default: {cases: {fiberglass: {when: type == "fiberglass", formula: fiberglass_strain_factor * stress_total / compressive_modulus}}}
    strain_dead:
      <<: *fiberglass
      default: {cases: {fiberglass: {when: type == "fiberglass", formula: fiberglass_strain_factor * stress_dead / compressive_modulus}}}
    strain_live:
      <<: *fiberglass
      default: {cases: {fiberglass: {when: type == "fiberglass", formula: fiberglass_strain_factor * stress_live / compressive_modulus}}}
  quantities:
    duck_strain: *confirmed
    estimated_strain_total:
      <<: *fiberglass
      cases: {fiberglass: {when: type == "fiberglass", formula: fiberglass_strain_factor * stress_total / compressive_modulus}}
    estimated_strain_live:
      <<: *fiberglass
      cases: {fiberglass: {when: type == "fiberglass", formula: fiberglass_strain_factor * stress_live / compressive_modulus}}
    shear_force:
      cases:
        cotton_duck:
          when: type == "cotton_duck" and shear_resultant != 0
          formula: >
            duck_shear_modulus * area * shear_resultant / elastomer_thickness if slider == "none" or guided
            else min(friction_force, duck_shear_modulus * area * shear_resultant / elastomer_thickness)
          cite: 14.7.6.3.4
          reason: Cotton duck is far stiffer in shear than solid elastomer.
  checks:
    stress.shape:
      cases:
        plain:
          when: type == "plain"
          require: stress_total <= plain_shape_coefficient * shear_modulus_min * shape_factor
          cite: 14.7.6.3.2
          reason: Plain pads gain a limit that depends on their shape.
          fix: Enlarge the plan, or use a thinner pad.
        steel_a: *confirmed
        steel_a_fixed: *confirmed
        fiberglass: *confirmed
    stress.cap: *confirmed
    stress.live: *confirmed
    method.scope: *confirmed
    shear.deformation: {cases: {cotton_duck: *confirmed}}
    rotation.uplift_along: {cases: {cotton_duck: *confirmed}}
    rotation.uplift_across: {cases: {cotton_duck: *confirmed}}
    rotation.edge_along: *confirmed
    rotation.edge_across: *confirmed
    rotation.live: *confirmed
    deflection.stated:
      when: (given(strain_dead) or given(strain_live)) and not given(strain_total) and (steel_method_a or type == "plain")
      cite: 14.7.6.3.3
      reason: &no_limit The limit on strain does not apply to fiberglass.
    anchorage.slip:
      when: elastomeric and not is_fixed and not anchored
      level:
        should: type == "cotton_duck"
      cite: C14.8.3.1
      reason: Cotton duck has a shear force too. Its friction was not seen, so a slip there only warns.
    anchorage.lateral:
      when: >
        elastomeric and laterally_loaded and not anchored and not given(restraint_capacity)
        and not (anchor_bolts > 0 and (function == "fixed" or given(slot_length)))
      level:
        should: type == "cotton_duck" and service_lateral_load <= seat_friction * min_dead_load
      cite: 14.8.3.1
      reason: Rods that hold the bearing are checked instead. Where cotton duck would slip only by its own shear, that only warns.
    range.rotation:
      when: >
        rotation_is_extreme
        and (follows_method_a and type != "cotton_duck" or is_curved or type in ("rocker", "roller", "sliding_plate"))
      cite: consistency
      reason: Method A no longer limits the rotation.
    usual.rotation:
      when: (not follows_method_a or type == "cotton_duck") and evident_rotation > usual_rotation
      cite: Nevada Figure 20.2-A
      reason: For Method A it is the check `method.rotation`.

remove:
  checks:
    deflection.layer/fiberglass: {reason: *no_limit, cite: 14.7.6.3.3}
    rotation.uplift_along/steel_a: &dropped
      reason: Method A no longer checks rotation, except on cotton duck.
      cite: 14.7.6.3.5
    rotation.uplift_along/steel_a_round: *dropped
    rotation.uplift_along/plain: *dropped
    rotation.uplift_along/plain_round: *dropped
    rotation.uplift_along/fiberglass: *dropped
    rotation.uplift_along/fiberglass_round: *dropped
    rotation.uplift_across/steel_a: *dropped
    rotation.uplift_across/plain: *dropped
    rotation.uplift_across/fiberglass: *dropped
  parameters:
    method_a_uplift_coefficient: *dropped
    method_a_round_uplift_coefficient: *dropped
