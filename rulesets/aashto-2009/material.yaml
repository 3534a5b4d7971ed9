parameters:
  modulus_tolerance: {title: Tolerance on a specified shear modulus, value: 15%, cite: 14.7.5.2, basis: secondary}

checks:
  material.specified:
    title: Elastomer specified by shear modulus
    category: detailing
    cite: 14.7.5.2
    basis: secondary
    level: should
    when: steel_method_b
    require: given(shear_modulus)
    fix: For Method B, specify the elastomer by its shear modulus, and not by hardness.

amend:
  inputs:
    shear_modulus_min:
      reason: The elastomer supplied may be softer than specified.
      cite: 14.7.5.2
      basis: secondary
      default:
        cases:
          specified: {formula: (1 - modulus_tolerance) * shear_modulus}
    shear_modulus_max:
      reason: The elastomer supplied may be stiffer than specified.
      cite: 14.7.5.2
      basis: secondary
      default:
        cases:
          specified: {formula: (1 + modulus_tolerance) * shear_modulus}
