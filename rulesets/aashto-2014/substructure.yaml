# Article 14.6.3: what whoever designs the pier needs, with G at each end of its range.
parameters:
  pad_moment_factor: {title: Factor on the moment from a pad, value: 1.6, cite: 14.6.3}

quantities:
  pad_modulus_min:
    title: Compressive modulus, least G
    symbol: E_c,min
    cite: 14.6.3
    when: type in ("steel_reinforced", "plain", "fiberglass")
    formula: pad_modulus_coefficient * shear_modulus_min * shape_factor ** 2
  shear_stiffness_min:
    title: Shear stiffness, least G
    symbol: K_s,min
    cite: 14.6.3
    output: true
    when: type in ("steel_reinforced", "plain", "fiberglass")
    formula: shear_modulus_min * area / elastomer_thickness
  shear_stiffness_max:
    title: Shear stiffness, greatest G
    symbol: K_s,max
    cite: 14.6.3
    output: true
    when: type in ("steel_reinforced", "plain", "fiberglass")
    formula: shear_modulus_max * area / elastomer_thickness
  vertical_stiffness_min:
    title: Vertical stiffness, least G
    symbol: K_v,min
    cite: 14.6.3
    output: true
    when: type in ("steel_reinforced", "plain", "fiberglass")
    formula: pad_modulus_min * area / elastomer_thickness
  vertical_stiffness_max:
    title: Vertical stiffness, greatest G
    symbol: K_v,max
    cite: 14.6.3
    output: true
    when: type in ("steel_reinforced", "plain", "fiberglass")
    formula: pad_modulus_max * area / elastomer_thickness
  rotational_stiffness_min:
    title: Rotational stiffness for a radian, least G
    symbol: K_θ,min
    cite: 14.6.3
    output: true
    when: type in ("steel_reinforced", "plain", "fiberglass")
    formula: 0.5 * pad_modulus_min * pad_inertia / elastomer_thickness
  rotational_stiffness_max:
    title: Rotational stiffness for a radian, greatest G
    symbol: K_θ,max
    cite: 14.6.3
    output: true
    when: type in ("steel_reinforced", "plain", "fiberglass")
    formula: 0.5 * pad_modulus_max * pad_inertia / elastomer_thickness
  pad_moment_min:
    title: Moment from rotation, least G
    symbol: M,min
    cite: 14.6.3
    output: true
    when: type in ("steel_reinforced", "plain", "fiberglass")
    formula: pad_moment_factor * rotational_stiffness_min * design_rotation
  pad_moment_max:
    title: Moment from rotation, greatest G
    symbol: M,max
    cite: 14.6.3
    output: true
    when: type in ("steel_reinforced", "plain", "fiberglass")
    formula: pad_moment_factor * rotational_stiffness_max * design_rotation

amend:
  quantities:
    duck_moment: {output: true}
