checks:
  plate.slope:
    title: A slope
    cite: consistency
    level: review
    when: covered and given(slope) and slope != 0 and not (given(plate_beveled) and plate_beveled)
    states: [slope]
    fix: No check reads it. Confirm that it is in the rotation and the horizontal load, or that a tapered plate takes it.
  material.stated:
    title: A hardness or a range of G, where one G is needed
    cite: consistency
    level: review
    when: covered and (given(hardness) and not given(shear_modulus) or given(shear_modulus_min) or given(shear_modulus_max))
    states: [shear_modulus, hardness, shear_modulus_min, shear_modulus_max]
    fix: The checks take this one modulus. Confirm that it is the elastomer's, or give `shear_modulus`.
  en.standard:
    title: The rest of the standard
    cite: EN 1337-3
    level: review
    fix: Its text was not read. Confirm these checks against it and its national annex, with its materials, tests and tolerances.

gaps:
  scope.type:
    title: Anything but a rectangular laminated bearing
    cite: EN 1337-3
    when: not covered
    fix: Round bearings, plain pads, strips and other types are not encoded. Check it by hand.
  scope.slider: {title: Sliding surfaces, cite: EN 1337-3, when: slider != "none", fix: Check the slider by hand.}
  scope.holes:
    title: Holes, beyond the thicker shims
    cite: EN 1337-3
    when: covered and holes > 0
    fix: The areas and the shape factor ignore the holes. Check them by hand.
