# Properties of the elastomer, where the design gives its hardness or one shear modulus.
# Between two rows, each property takes the row that is worse for the design.
tables:
  least_modulus_by_hardness:
    title: Least shear modulus for a hardness
    cite: LRFD Table 14.7.6.2-1
    unit: ksi
    keys: [{name: hardness, between: below, beyond: error}]
    rows: {50: 0.095, 60: 0.130, 70: 0.200}
  greatest_modulus_by_hardness:
    title: Greatest shear modulus for a hardness
    cite: LRFD Table 14.7.6.2-1
    unit: ksi
    keys: [{name: hardness, between: above, beyond: error}]
    rows: {50: 0.130, 60: 0.200, 70: 0.300}

quantities:
  hardness_tabulated:
    title: The hardness is within the table
    formula: 50 <= hardness <= 70
  modulus_suits_hardness:
    title: The hardness does not exclude the stated modulus
    cases:
      no_hardness: {when: not given(hardness), formula: "true"}
      stated:
        formula: >
          (hardness < 50 or (shear_modulus if given(shear_modulus) else shear_modulus_max)
          >= lookup(least_modulus_by_hardness, min(hardness, 70)))
          and (hardness > 70 or (shear_modulus if given(shear_modulus) else shear_modulus_min)
          <= lookup(greatest_modulus_by_hardness, max(hardness, 50)))

amend:
  inputs:
    # The sources print the row for hardness 50. The other rows are secondary.
    shear_modulus_min:
      default:
        cases:
          specified:
            when: given(shear_modulus) or not hardness_tabulated
            formula: shear_modulus
          hardness_50:
            when: hardness == 50
            formula: lookup(least_modulus_by_hardness, hardness)
            cite: LRFD Table 14.7.6.2-1
          hardness:
            formula: lookup(least_modulus_by_hardness, hardness)
            cite: LRFD Table 14.7.6.2-1
            basis: secondary
    shear_modulus_max:
      default:
        cases:
          specified:
            when: given(shear_modulus) or not hardness_tabulated
            formula: shear_modulus
          hardness_50:
            when: hardness == 50
            formula: lookup(greatest_modulus_by_hardness, hardness)
            cite: LRFD Table 14.7.6.2-1
          hardness:
            formula: lookup(greatest_modulus_by_hardness, hardness)
            cite: LRFD Table 14.7.6.2-1
            basis: secondary

rivals:
  shear_modulus:
    title: Shear modulus against the hardness
    when: given(shear_modulus) and given(hardness) and type in ("steel_reinforced", "plain", "fiberglass")
    leaves_out: [shear_modulus_min, shear_modulus_max]
    <<: &modulus
      cite: LRFD Table 14.7.6.2-1
      states: [shear_modulus_min, shear_modulus_max]
      level:
        should: modulus_suits_hardness
        impossible: not hardness_tabulated and not modulus_suits_hardness
      fix: Which governs the elastomer that is supplied? Design for the whole range that the contract allows.
  shear_modulus_min:
    title: Stated range of shear modulus
    when: >
      given(shear_modulus_min) and (given(hardness) or given(shear_modulus))
      and type in ("steel_reinforced", "plain", "fiberglass")
    leaves_out: [shear_modulus_max]
    <<: *modulus
    level:
      should: modulus_suits_hardness
      impossible: given(hardness) and not hardness_tabulated and not modulus_suits_hardness
  shear_modulus_max:
    title: Stated greatest shear modulus
    when: >
      given(shear_modulus_max) and not given(shear_modulus_min) and (given(hardness) or given(shear_modulus))
      and type in ("steel_reinforced", "plain", "fiberglass")
    <<: *modulus
    level:
      should: modulus_suits_hardness
      impossible: given(hardness) and not hardness_tabulated and not modulus_suits_hardness
