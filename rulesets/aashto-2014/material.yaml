# Articles 14.7.5.2 and 14.7.6.2.
parameters:
  least_hardness: {title: Least hardness, value: 50, cite: 14.7.6.2}
  greatest_hardness: {title: "Greatest hardness, steel-reinforced", value: 60, cite: 14.7.6.2}
  greatest_pad_hardness: {title: "Greatest hardness, pads", value: 70, cite: 14.7.6.2}

quantities:
  specified_by_hardness:
    title: The elastomer is specified by its hardness alone
    formula: given(hardness) and not (given(shear_modulus) or given(shear_modulus_min) or given(shear_modulus_max))
  has_pad_limits:
    title: A pad, or a Method A bearing under a slider
    formula: type in ("plain", "fiberglass") or steel_method_a and slider != "none"
  middle_modulus:
    title: Middle of the hardness's range of shear modulus
    note: Within the limits on hardness it always meets those on the modulus, unless an overlay has narrowed them.
    symbol: G_mid
    when: specified_by_hardness and hardness_tabulated
    formula: (shear_modulus_min + shear_modulus_max) / 2

amend:
  parameters:
    greatest_pad_modulus: &confirmed {basis: source}
  inputs:
    shear_modulus_min: {default: {cases: {hardness: *confirmed}}}
    shear_modulus_max: {default: {cases: {hardness: *confirmed}}}
    creep_ratio: {default: {cases: {hardness: *confirmed}}}
  checks:
    material.modulus:
      basis: source
      cases:
        # Written with `not`, so that a hardness at the end of its range is not taken for the governing check.
        pad_hardness:
          when: specified_by_hardness and has_pad_limits
          require: >
            not (hardness < least_hardness or hardness > greatest_pad_hardness
            or middle_modulus < least_modulus or middle_modulus > greatest_pad_modulus)
          <<: &by_hardness {cite: 14.7.6.2, reason: The limit is on whichever is specified.}
          fix: Specify a Shore A hardness from 50 to 70.
        steel_hardness:
          when: specified_by_hardness and type == "steel_reinforced"
          require: >
            not (hardness < least_hardness or hardness > greatest_hardness
            or middle_modulus < least_modulus or middle_modulus > greatest_modulus)
          <<: *by_hardness
          fix: Specify a Shore A hardness from 50 to 60.
        steel_a_slider:
          when: &under_slider steel_method_a and slider != "none"
          require: least_modulus <= nominal_modulus <= greatest_pad_modulus
          <<: &stiffer {cite: 14.7.6.2, reason: Method A allows a stiffer elastomer under a slider.}
        steel_a: {}
        steel_b: {}
        plain: {}
        fiberglass: {}
      states: [hardness, shear_modulus]
    material.modulus_ends:
      cases:
        steel_a_slider:
          when: *under_slider
          require: least_modulus <= shear_modulus_min and shear_modulus_max <= greatest_pad_modulus
          <<: *stiffer

remove:
  checks:
    material.hardness_range: {reason: A specified hardness has limits of its own., cite: 14.7.6.2}
