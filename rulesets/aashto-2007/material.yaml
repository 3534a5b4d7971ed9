parameters:
  least_modulus: {title: Least shear modulus, value: 0.080 ksi, cite: "14.7.5.2, 14.7.6.2"}
  greatest_modulus: {title: "Greatest shear modulus, steel-reinforced", value: 0.175 ksi, cite: 14.7.5.2}
  greatest_pad_modulus: {title: "Greatest shear modulus, pads", value: 0.250 ksi, cite: 14.7.6.2, basis: unverified}

tables:
  creep_by_hardness:
    title: Creep ratio for a hardness
    cite: Table 14.7.6.2-1
    keys: [{name: hardness, between: above, beyond: error}]
    rows: {50: 0.25, 60: 0.35, 70: 0.45}

quantities:
  nominal_modulus:
    title: Nominal shear modulus
    symbol: G_n
    when: type in ("steel_reinforced", "plain", "fiberglass")
    cases:
      specified: {when: given(shear_modulus), formula: shear_modulus}
      mean: {formula: (shear_modulus_min + shear_modulus_max) / 2, basis: unverified}
  range_is_tabulated:
    title: The stated range is the table's own for the stated hardness
    when: given(shear_modulus_min) or given(shear_modulus_max)
    formula: >
      given(hardness) and hardness_tabulated
      and abs(shear_modulus_min / lookup(least_modulus_by_hardness, hardness) - 1) <= load_rounding
      and abs(shear_modulus_max / lookup(greatest_modulus_by_hardness, hardness) - 1) <= load_rounding

checks:
  material.modulus:
    title: Shear modulus
    category: detailing
    cite: 14.7.5.2, 14.7.6.2
    basis: unverified
    fix: Specify an elastomer whose shear modulus is in the permitted range.
    cases:
      steel_a: {when: steel_method_a, require: least_modulus <= nominal_modulus <= greatest_modulus}
      steel_b: {when: steel_method_b, require: least_modulus <= nominal_modulus <= greatest_modulus}
      plain: {when: type == "plain", require: least_modulus <= nominal_modulus <= greatest_pad_modulus}
      fiberglass: {when: type == "fiberglass", require: least_modulus <= nominal_modulus <= greatest_pad_modulus}
  material.modulus_ends:
    title: Stated range of shear modulus
    category: detailing
    cite: 14.7.5.2, 14.7.6.2
    level: should
    when: (given(shear_modulus_min) or given(shear_modulus_max)) and not range_is_tabulated
    fix: Keep both ends of the stated range within the permitted one.
    cases:
      steel_a:
        when: steel_method_a
        require: least_modulus <= shear_modulus_min and shear_modulus_max <= greatest_modulus
      steel_b:
        when: steel_method_b
        require: least_modulus <= shear_modulus_min and shear_modulus_max <= greatest_modulus
      plain:
        when: type == "plain"
        require: least_modulus <= shear_modulus_min and shear_modulus_max <= greatest_pad_modulus
      fiberglass:
        when: type == "fiberglass"
        require: least_modulus <= shear_modulus_min and shear_modulus_max <= greatest_pad_modulus
  material.hardness_range:
    title: A hardness whose range passes the greatest modulus
    cite: 14.7.5.2; Method A worksheet, material
    level: review
    when: >
      type == "steel_reinforced" and not (given(shear_modulus) or given(shear_modulus_max)) and given(hardness)
      and hardness_tabulated and shear_modulus_max > greatest_modulus
    states: [shear_modulus_max]
    fix: The limit is applied to the middle of the range, and the worksheet applies it to both ends. Confirm which is meant.
  method.testing:
    title: Extra testing for Method B
    cite: 14.7.5
    level: review
    when: steel_method_b
    fix: Confirm that the contract calls for the long-duration compression test that Method B relies on.

amend:
  inputs:
    creep_ratio:
      cite: Table 14.7.6.2-1
      default:
        cases:
          hardness_50: {when: hardness == 50, formula: "lookup(creep_by_hardness, hardness)"}
          hardness: {when: hardness_tabulated, formula: "lookup(creep_by_hardness, hardness)", basis: secondary}
