parameters:
  least_modulus: {title: Least shear modulus, value: 0.55 MPa, cite: AISI section 2}
  greatest_modulus: {title: Greatest shear modulus, value: 1.25 MPa, cite: AISI section 2}

quantities:
  rectangular_steel:
    title: A rectangular steel-reinforced bearing
    formula: type == "steel_reinforced" and not is_round
  is_pad:
    title: An elastomeric pad
    formula: type in ("plain", "fiberglass", "cotton_duck")
  shape_factor:
    title: Shape factor of the thickest layer
    symbol: S
    cite: AISI Eq. 2-1
    formula: area / (thickest_layer * bulging_perimeter)
  elastomer_thickness:
    title: Total elastomer thickness
    note: The guide counts the covers only in the height.
    symbol: h_rt
    when: elastomeric
    formula: layers * layer_thickness if laminated else thickness
  effective_layers:
    reported: true
    title: Layers that share the rotation
    symbol: n
    when: elastomeric
    formula: layers if laminated else 1
  nominal_modulus:
    title: Nominal shear modulus
    symbol: G_n
    when: rectangular_steel
    formula: shear_modulus if given(shear_modulus) else (shear_modulus_min + shear_modulus_max) / 2

checks:
  material.modulus:
    title: Shear modulus
    category: detailing
    cite: AISI section 2
    fix: Specify an elastomer whose shear modulus is in the permitted range.
    cases:
      steel_b: {when: rectangular_steel, require: least_modulus <= nominal_modulus <= greatest_modulus}
  material.modulus_ends:
    title: Stated range of shear modulus
    category: detailing
    cite: AISI section 2
    level: should
    when: given(shear_modulus_min) or given(shear_modulus_max)
    fix: Keep both ends of the stated range within the permitted one.
    cases:
      steel_b:
        when: rectangular_steel
        require: least_modulus <= shear_modulus_min and shear_modulus_max <= greatest_modulus
  material.cold:
    title: Stiffening in a cold climate
    cite: AISI section 2, appendix A
    level: review
    when: elastomeric and given(low_temperature_grade) and low_temperature_grade >= 4
    fix: Confirm that the contract calls for certified low-temperature tests of the compound.

amend:
  inputs:
    shear_modulus_min:
      default:
        cases:
          hardness_55: {when: not given(shear_modulus) and hardness == 55, value: 0.690 MPa, cite: AISI appendix B}
          hardness_65: {when: not given(shear_modulus) and hardness == 65, value: 0.83 MPa, cite: AISI section 2}
    shear_modulus_max:
      default:
        cases:
          hardness_55: {when: not given(shear_modulus) and hardness == 55, value: 0.896 MPa, cite: AISI appendix B}
          hardness_65: {when: not given(shear_modulus) and hardness == 65, value: 1.10 MPa, cite: AISI section 2}
