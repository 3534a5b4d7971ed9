format: 1
id: aashto-2014
version: 1.1.0
corrections:
  - version: 1.1.0
    was: Method A passed at any rotation, with no warning.
title: AASHTO LRFD, 7th edition (2014)
description: >
  Method A no longer checks uplift, except on cotton duck, and allows more strain in a layer.
  Encoded from the worksheet below, and not from the specification itself.
role: specification
extends: aashto-2009@1.1.0
sources:
  - Abdul Rochim, "Type 1 Bearing (Steel Reinforced) - Method 1", a worksheet based on AASHTO LRFD, 7th edition

parameters:
  plain_shape_coefficient: {title: "Plain pad stress, times GS", value: 1.0, cite: 14.7.6.3.2, basis: secondary}

amend:
  parameters:
    layer_strain_limit: {value: 0.09, cite: 14.7.6.3.3, reason: More compressive strain is allowed in a layer.}
    strain_estimate_coefficient: {value: 4.8, cite: C14.7.5.3.6, basis: secondary, reason: The estimated modulus is lower.}
    fiberglass_shape_coefficient: {value: 1.25, cite: 14.7.6.3.2, basis: unverified, reason: Fiberglass pads are allowed more stress.}
    fiberglass_stress_cap: {value: 1.0 ksi, cite: 14.7.6.3.2, basis: unverified, reason: Fiberglass pads are allowed more stress.}
    # The worksheet prints these, so they are surer than in 2009.
    method_a_shape_coefficient: {basis: source}
    method_a_stress_cap: {basis: source}
    method_a_scope_limit: {basis: source}
    least_shim: {basis: source}
  checks:
    stress.shape:
      cases:
        plain:
          when: type == "plain"
          require: stress_total <= plain_shape_coefficient * shear_modulus_min * shape_factor
          cite: 14.7.6.3.2
          basis: secondary
          reason: Plain pads gain a limit that depends on their shape.
          fix: Enlarge the plan, or use a thinner pad.
        steel_a: {basis: source}
    stress.cap:
      cases:
        steel_a: {basis: source}
    method.scope: {basis: source}
    shim.minimum: {basis: source}

remove:
  checks:
    # The worksheet has no such check. That the edition dropped it is secondary.
    rotation.uplift_along/steel_a: &dropped
      reason: Method A no longer checks rotation, except on cotton duck (secondary basis).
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

not_needed:
  method_a_rotation:
    inputs: [rotation, rotation_dead, rotation_live, cross_rotation]
    when: follows_method_a and type != "cotton_duck"
    cite: 14.7.6.3.5
    reason: Method A has no rotation check. One beyond the type's usual range warns.
