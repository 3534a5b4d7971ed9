# Article 14.6.3: what whoever designs the pier needs, with G at each end of its range.
parameters:
  pad_modulus_coefficient: {title: "Compressive modulus, times GS²", value: 4.8, cite: 14.6.3}
  pad_moment_factor: {title: Factor on the moment from a pad, value: 1.6, cite: 14.6.3}

quantities:
  pad_inertia:
    title: Moment of inertia of the pad's plan
    symbol: I
    when: elastomeric
    formula: pi * diameter ** 4 / 64 if is_round else width * length ** 3 / 12
  pad_modulus_min:
    title: Compressive modulus, least G
    symbol: E_c,min
    cite: 14.6.3
    when: type in ("steel_reinforced", "plain", "fiberglass")
    formula: pad_modulus_coefficient * shear_modulus_min * shape_factor ** 2
  pad_modulus_max:
    title: Compressive modulus, greatest G
    symbol: E_c,max
    cite: 14.6.3
    when: type in ("steel_reinforced", "plain", "fiberglass")
    formula: pad_modulus_coefficient * shear_modulus_max * shape_factor ** 2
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
  duck_moment_factor:
    title: Factor on the moment from cotton duck
    symbol: k_M
    cite: 14.6.3
    when: type == "cotton_duck"
    formula: 4.5 - 2.2 * shape_factor + 0.6 * stress_total / ksi
  duck_moment:
    title: Moment from rotation, cotton duck
    symbol: M_d
    cite: 14.6.3
    output: true
    when: type == "cotton_duck" and duck_moment_factor > 0
    formula: duck_moment_factor * duck_modulus * pad_inertia * abs(rotation) / thickness
  curved_moment:
    title: Moment from the curved surface
    symbol: M_u
    cite: 14.6.3
    output: true
    when: is_curved
    cases:
      with_slider:
        note: The AISI guide prints these two the other way round.
        when: slider != "none"
        formula: 2 * curved_design_friction * service_load * radius
      alone: {formula: curved_design_friction * service_load * radius}

amend:
  quantities:
    friction_force: {title: Friction force of the slider, output: true, cite: 14.6.3}
