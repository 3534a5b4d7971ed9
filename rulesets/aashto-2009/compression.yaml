parameters:
  method_a_scope_limit: {title: Greatest S²/n for Method A, value: 22, cite: 14.7.6.1, basis: secondary}

checks:
  method.scope:
    title: Method A may be used
    category: detailing
    cite: 14.7.6.1
    basis: secondary
    when: steel_method_a
    require: shape_factor ** 2 / effective_layers < method_a_scope_limit
    fix: Add layers or use thicker ones, or design by Method B.

amend:
  parameters:
    method_a_shape_coefficient: {value: 1.25, cite: 14.7.6.3.2, basis: secondary, reason: Method A allows more stress.}
    method_a_stress_cap: {value: 1.25 ksi, cite: 14.7.6.3.2, basis: secondary, reason: Method A allows more stress.}
  checks:
    stress.shape:
      cases:
        steel_a_fixed: {cite: 14.7.6.3.2, basis: secondary}
        steel_a: {cite: 14.7.6.3.2, basis: secondary}
    stress.cap:
      cases:
        steel_a_fixed: {cite: 14.7.6.3.2, basis: secondary}
        steel_a: {cite: 14.7.6.3.2, basis: secondary}

remove:
  checks:
    stress.shape/steel_b: &replaced {reason: Method B limits shear strain instead of stress., cite: 14.7.5.3.3}
    stress.shape/steel_b_fixed: *replaced
    stress.cap/steel_b: *replaced
    stress.cap/steel_b_fixed: *replaced
    stress.live/steel_b: *replaced
    stress.live/steel_b_fixed: *replaced
  parameters:
    method_b_shape_coefficient: *replaced
    method_b_stress_cap: *replaced
    method_b_live_coefficient: *replaced
    method_b_fixed_shape_coefficient: *replaced
    method_b_fixed_stress_cap: *replaced
    method_b_fixed_live_coefficient: *replaced
