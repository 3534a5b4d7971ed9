format: 1
id: aashto-refined
version: 1.1.0
title: Refined coefficients for Method B (C14.7.5.3.3)
family: AASHTO editions
description: >
  The commentary's Da and Dr, which allow for the elastomer's compressibility and the bearing's proportions, for
  rectangular bearings. The commentary was not seen: these are the forms in WSDOT's program.
extends: aashto-2024@1.2.0
stacks_on: [aashto-2009, aashto-2010, aashto-2012, aashto-2014, aashto-2017, aashto-2020]
basis: secondary

parameters:
  bulk_modulus: {title: Bulk modulus of the elastomer, symbol: K, value: 450 ksi, cite: C14.7.5.3.3}

quantities:
  compressibility_index:
    title: Compressibility index
    symbol: λ
    cite: C14.7.5.3.3
    when: steel_method_b and not is_round
    formula: shape_factor * sqrt(3 * shear_modulus_min / bulk_modulus)
  refined_axial_floor:
    title: First term of Da
    symbol: d_a1
    cite: C14.7.5.3.3
    formula: 1.06 + 0.210 * compressibility_index + 0.413 * compressibility_index ** 2
  refined_axial_base:
    title: Second term of Da
    symbol: d_a2
    cite: C14.7.5.3.3
    formula: 1.506 - 0.071 * compressibility_index + 0.406 * compressibility_index ** 2
  refined_axial_slope:
    title: Third term of Da
    symbol: d_a3
    cite: C14.7.5.3.3
    formula: -0.315 + 0.195 * compressibility_index - 0.047 * compressibility_index ** 2
  axial_coefficient_across:
    title: Coefficient for axial load, across
    symbol: D_a,z
    cite: C14.7.5.3.3
    formula: max(refined_axial_floor, refined_axial_base + refined_axial_slope * width / length)
  rotation_coefficient_across:
    title: Coefficient for rotation, across
    symbol: D_r,z
    cite: C14.7.5.3.3
    formula: >
      min(rectangular_rotation_coefficient,
      (1.552 - 0.627 * compressibility_index) / (2.233 + 0.156 * compressibility_index + width / length))

gaps:
  scope.compressibility:
    title: A bearing beyond the refined coefficients
    cite: consistency
    note: Past this index the formula for Dr is negative, and rotation would seem to relieve the strain.
    when: steel_method_b and not is_round and 0.627 * compressibility_index > 1.552
    fix: Use thicker layers, or check it with the edition's own coefficients.

amend:
  quantities:
    axial_coefficient:
      <<: &refined {cite: C14.7.5.3.3, reason: The coefficient is refined.}
      cases:
        refined: {when: not is_round, formula: "max(refined_axial_floor, refined_axial_base + refined_axial_slope * length / width)"}
    rotation_coefficient:
      <<: *refined
      cases:
        refined:
          when: not is_round
          formula: >
            min(rectangular_rotation_coefficient,
            (1.552 - 0.627 * compressibility_index) / (2.233 + 0.156 * compressibility_index + length / width))
    rotation_strain_across: {<<: *refined, formula: rotation_coefficient_across * rotation_term_across}
    combined_strain_across:
      <<: *refined
      formula: >
        axial_coefficient_across * (stress_dead + cyclic_factor * stress_live) / (shear_modulus_min * shape_factor)
        + rotation_strain_across + abs(cross_movement) / elastomer_thickness
  checks:
    strain.axial:
      <<: *refined
      cases:
        refined:
          when: not is_round
          require: >
            max(axial_coefficient, axial_coefficient_across) * stress_dead / (shear_modulus_min * shape_factor)
            <= static_axial_strain_limit
