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
