# Method B. Cyclic is the live load, the live rotation and the live movement; static is the rest.
parameters:
  static_axial_strain_limit: {title: Greatest static shear strain from load, value: 3.0, cite: Eq. 14.7.5.3.3-2}
  combined_strain_limit: {title: Greatest sum of shear strains, value: 5.0, cite: Eq. 14.7.5.3.3-1}
  cyclic_factor: {title: Weight of cyclic effects, value: 1.75, cite: Eq. 14.7.5.3.3-1}
  rectangular_axial_coefficient: {title: "Da, rectangular", value: 1.4, cite: 14.7.5.3.3}
  rectangular_rotation_coefficient: {title: "Dr, rectangular", value: 0.5, cite: Eq. 14.7.5.3.3-7}
  round_axial_coefficient: {title: "Da, round", value: 1.0, cite: 14.7.5.3.3, basis: secondary}
  round_rotation_coefficient: {title: "Dr, round", value: 0.375, cite: 14.7.5.3.3, basis: secondary}
  hydrostatic_limit: {title: "Greatest hydrostatic tension, times G", value: 2.25, cite: Eq. 14.7.5.3.3-11, basis: secondary}
  compressibility_coefficient: {title: Coefficient Ba of the axial strain, value: 1.6, cite: 14.7.5.3.3, basis: secondary}

quantities:
  axial_coefficient:
    title: Coefficient for axial load
    symbol: D_a
    when: steel_method_b
    formula: round_axial_coefficient if is_round else rectangular_axial_coefficient
  rotation_coefficient:
    title: Coefficient for rotation
    symbol: D_r
    when: steel_method_b
    formula: round_rotation_coefficient if is_round else rectangular_rotation_coefficient
  static_allowance:
    title: Allowance within the static rotation
    symbol: θ_a,st
    unit: rad
    when: steel_method_b and is_round and cross_rotation != 0
    formula: min(rotation_allowance, abs(rotation) - abs(rotation_live))
  plated_on_both_faces:
    title: The design says that both faces have a bonded plate
    note: Plates that are only inferred from the lack of covers lift no check.
    formula: plated_faces == 2 and (given(bonded_plates) or given(bonded_faces) or bare_faces < 2)
  static_rotation:
    title: Static rotation
    symbol: θ_st
    unit: rad
    when: steel_method_b
    cases:
      round:
        note: The allowance has no direction, so it is added to the resultant.
        when: is_round and cross_rotation != 0
        formula: hypot(abs(rotation) - abs(rotation_live) - static_allowance, cross_rotation) + static_allowance
      rectangular: {formula: abs(rotation) - abs(rotation_live)}
  cyclic_shear:
    title: Cyclic shear deformation
    symbol: Δ_cy
    when: steel_method_b
    formula: min(abs(live_movement), abs(shear_deformation))
  static_shear:
    title: Static shear deformation
    symbol: Δ_st
    cases:
      round: {when: is_round, formula: "hypot(abs(shear_deformation) - cyclic_shear, cross_movement)"}
      rectangular: {formula: abs(shear_deformation) - cyclic_shear}

  axial_strain_static:
    title: Shear strain from static load
    symbol: γ_a,st
    cite: Eq. 14.7.5.3.3-3
    formula: axial_coefficient * stress_dead / (shear_modulus_min * shape_factor)
  axial_strain_cyclic:
    title: Shear strain from cyclic load
    symbol: γ_a,cy
    cite: Eq. 14.7.5.3.3-3
    formula: axial_coefficient * stress_live / (shear_modulus_min * shape_factor)
  rotation_strain_static:
    title: Shear strain from static rotation
    symbol: γ_r,st
    cite: Eq. 14.7.5.3.3-6
    formula: rotation_coefficient * (plan_along / layer_thickness) ** 2 * static_rotation / effective_layers
  rotation_strain_cyclic:
    title: Shear strain from cyclic rotation
    symbol: γ_r,cy
    cite: Eq. 14.7.5.3.3-6
    formula: rotation_coefficient * (plan_along / layer_thickness) ** 2 * abs(rotation_live) / effective_layers
  shear_strain_static:
    title: Shear strain from static movement
    symbol: γ_s,st
    cite: Eq. 14.7.5.3.3-10
    formula: static_shear / elastomer_thickness
  shear_strain_cyclic:
    title: Shear strain from cyclic movement
    symbol: γ_s,cy
    cite: Eq. 14.7.5.3.3-10
    formula: cyclic_shear / elastomer_thickness
  combined_strain_along:
    title: Sum of shear strains, along
    symbol: γ_x
    cite: Eq. 14.7.5.3.3-1
    formula: >
      axial_strain_static + rotation_strain_static + shear_strain_static
      + cyclic_factor * (axial_strain_cyclic + rotation_strain_cyclic + shear_strain_cyclic)
  rotation_strain_across:
    title: Shear strain from cross rotation
    symbol: γ_r,z
    cite: Eq. 14.7.5.3.3-6
    formula: rotation_coefficient * rotation_term_across
  combined_strain_across:
    title: Sum of shear strains, across
    symbol: γ_z
    cite: Eq. 14.7.5.3.3-1
    formula: >
      axial_strain_static + rotation_strain_across + abs(cross_movement) / elastomer_thickness
      + cyclic_factor * axial_strain_cyclic

  weighted_rotation:
    title: Rotation with its cyclic part weighted
    symbol: θ′
    unit: rad
    cite: 14.7.5.3.3
    basis: secondary
    cases:
      round: {when: is_round, formula: static_rotation + cyclic_factor * abs(rotation_live)}
      rectangular:
        note: The axis with the larger rotation governs.
        formula: max(static_rotation + cyclic_factor * abs(rotation_live), abs(cross_rotation))
  weighted_axial_strain:
    title: Axial strain with its cyclic part weighted
    symbol: ε_a
    cite: 14.7.5.3.3
    basis: secondary
    when: steel_method_b
    formula: >
      (stress_dead + cyclic_factor * stress_live)
      / (3 * compressibility_coefficient * shear_modulus_max * shape_factor ** 2)
  compression_index:
    title: Compression against rotation
    symbol: α_h
    cite: 14.7.5.3.3
    basis: secondary
    when: steel_method_b and bonded_plates and weighted_rotation > 0
    formula: weighted_axial_strain * effective_layers / (shape_factor * weighted_rotation)
  hydrostatic_coefficient:
    title: Coefficient of hydrostatic tension
    symbol: C_α
    cite: 14.7.5.3.3
    basis: secondary
    when: steel_method_b and bonded_plates
    cases:
      no_tension: {when: weighted_rotation == 0 or compression_index >= 1 / 3, formula: 0}
      tension:
        formula: 4 / 3 * ((compression_index ** 2 + 1 / 3) ** 1.5 - compression_index * (1 - compression_index ** 2))

checks:
  strain.axial:
    title: Shear strain from static load
    cite: Eq. 14.7.5.3.3-2
    when: steel_method_b
    require: axial_strain_static <= static_axial_strain_limit
    fix: Enlarge the plan, or use thinner layers.
  strain.combined_along:
    title: Sum of shear strains, along
    cite: Eq. 14.7.5.3.3-1
    fix: Add layers if rotation or movement dominates; enlarge the plan if load does.
    cases:
      steel_b_round:
        when: steel_method_b and is_round
        require: combined_strain_along <= combined_strain_limit
        basis: secondary
      steel_b: {when: steel_method_b, require: combined_strain_along <= combined_strain_limit}
  strain.combined_across:
    title: Sum of shear strains, across
    cite: Eq. 14.7.5.3.3-1
    when: not is_round
    fix: Add layers if rotation or movement dominates; enlarge the plan if load does.
    cases:
      steel_b: {when: steel_method_b, require: combined_strain_across <= combined_strain_limit}
  strain.hydrostatic:
    title: Hydrostatic tension with bonded plates
    eased_by: {live_load: More load keeps the edge in compression.}
    cite: Eq. 14.7.5.3.3-11
    basis: secondary
    when: steel_method_b and bonded_plates
    require: >
      3 * shear_modulus_max * shape_factor ** 3 * (weighted_rotation / effective_layers) * hydrostatic_coefficient
      <= hydrostatic_limit * shear_modulus_max
    fix: Add layers or use thicker ones, or leave the external plates unbonded.
  anchorage.restraint:
    title: Lift-off with no restraint
    eased_by: {live_load: More load keeps the edge in compression.}
    cite: 14.7.5.4
    basis: secondary
    when: steel_method_b and not plated_on_both_faces and not anchored
    require: weighted_rotation / effective_layers < 3 * weighted_axial_strain / shape_factor
    fix: Secure the bearing against horizontal movement and set `anchored`, or add layers.

amend:
  quantities:
    effective_layers:
      cite: 14.7.5.3.3
      cases:
        thick_covers:
          basis: secondary
          reason: The paper counts only the interior layers here. The credit for thick covers follows WSDOT.

rivals:
  bonded_plates:
    title: Plates that may be bonded
    cite: 14.7.5.3.3
    note: An anchored bearing is commonly held by vulcanised plates.
    when: steel_method_b and anchored and not given(bonded_plates) and not given(bonded_faces)
    formula: "true"
    fix: Is the bearing anchored by plates that are bonded to it? State `bonded_plates`.
