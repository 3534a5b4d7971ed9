parameters:
  shear_thickness_ratio: {title: "Least elastomer thickness, times the shear deformation", value: 2, cite: Eq. 14.7.6.3.4-1}
  duck_shear_thickness_ratio:
    {title: "Least cotton duck thickness, times the shear deformation", value: 10, cite: 14.7.6.3.4, basis: secondary}

checks:
  shear.deformation:
    title: Shear deformation
    cite: Eq. 14.7.6.3.4-1
    fix: Add elastomer thickness, or take the movement on a slider.
    cases:
      steel_a: {when: steel_method_a, require: shear_thickness_ratio * shear_resultant <= elastomer_thickness}
      plain: {when: type == "plain", require: shear_thickness_ratio * shear_resultant <= elastomer_thickness}
      fiberglass: {when: type == "fiberglass", require: shear_thickness_ratio * shear_resultant <= elastomer_thickness}
      steel_b:
        when: steel_method_b
        require: shear_thickness_ratio * shear_resultant <= elastomer_thickness
        cite: Eq. 14.7.5.3.4-1
      cotton_duck:
        when: type == "cotton_duck"
        require: duck_shear_thickness_ratio * shear_resultant <= elastomer_thickness
        cite: 14.7.6.3.4
        basis: secondary
