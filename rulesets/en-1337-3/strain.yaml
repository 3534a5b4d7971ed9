parameters:
  material_factor: {title: Partial factor on the material, symbol: γ_m, value: 1, cite: EN 1337-3 5.3.3}
  load_type_factor: {title: Factor for the type of load, symbol: K_L, value: 1, cite: EN 1337-3 5.3.3}
  load_strain_coefficient: {title: Coefficient of the strain from load, value: 1.5, cite: EN 1337-3 5.3.3}
  combined_strain_limit: {title: Greatest sum of strains, value: 7, cite: EN 1337-3 5.3.3}
  shear_strain_limit: {title: Greatest shear strain, value: 1, cite: EN 1337-3 5.3.3.3}

quantities:
  resultant_movement:
    title: Resultant movement
    symbol: v_xy,d
    when: covered
    formula: hypot(factored_movement, factored_cross_movement)
  shear_strain: {title: Strain from movement, symbol: "ε_q,d", cite: EN 1337-3 5.3.3.3, formula: resultant_movement / shearing_thickness}
  axial_strain:
    title: Strain from load in an inner layer
    symbol: ε_c,d
    cite: EN 1337-3 5.3.3
    formula: load_strain_coefficient * factored_load / (shear_modulus * reduced_area * shape_factor)
  rotation_strain_rate:
    title: Strain from rotation, for each unit of a layer's thickness
    symbol: k_α
    cite: EN 1337-3 5.3.3
    formula: >
      (effective_length ** 2 * abs(factored_rotation) + effective_width ** 2 * abs(factored_cross_rotation))
      / (2 * (layers * layer_thickness ** 3 + top_layer ** 3 + bottom_layer ** 3))
  rotation_strain:
    title: Strain from rotation in an inner layer
    symbol: ε_α,d
    cite: EN 1337-3 5.3.3
    formula: rotation_strain_rate * layer_thickness
  top_strain:
    title: Strain from load and rotation in the top cover
    symbol: ε_t
    cite: EN 1337-3 5.3.3
    formula: >
      load_strain_coefficient * factored_load / (shear_modulus * reduced_area * cover_shape / top_layer)
      + rotation_strain_rate * top_layer if top_layer > 0 else 0
  bottom_strain:
    title: Strain from load and rotation in the bottom cover
    symbol: ε_b
    cite: EN 1337-3 5.3.3
    formula: >
      load_strain_coefficient * factored_load / (shear_modulus * reduced_area * cover_shape / bottom_layer)
      + rotation_strain_rate * bottom_layer if bottom_layer > 0 else 0
  combined_strain:
    title: Sum of strains in the worst layer
    symbol: ε_t,d
    cite: EN 1337-3 5.3.3
    formula: load_type_factor * (max(axial_strain + rotation_strain, top_strain, bottom_strain) + shear_strain)

checks:
  shear.deformation:
    title: Shear deformation
    cite: EN 1337-3 5.3.3.3
    when: covered
    require: shear_strain <= shear_strain_limit
    fix: Add layers, or take the movement on a slider.
  strain.combined:
    title: Sum of strains
    cite: EN 1337-3 5.3.3
    when: covered
    require: combined_strain <= combined_strain_limit / material_factor if reduced_area > 0 else 0 < reduced_area
    fix: Add layers if rotation or movement dominates; enlarge the plan if load does.
