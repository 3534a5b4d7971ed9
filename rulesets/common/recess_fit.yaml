# A pad must stand clear of its recess. Needs `nebraska_recess` and a `total_height`.

checks:
  fit.recess:
    title: The pad stands clear of its recess
    category: consistency
    cite: consistency
    when: type in ("steel_reinforced", "cotton_duck") and given(recess) and recess > recess_depth
    require: 2 * recess < total_height
    fix: Make the recess 1/8 in deep, so that the pad can turn and the girder clears the seat.
  usual.recess:
    title: A deep recess
    cite: Tadros, NDOR guideline (5)
    level: caution
    when: recess > 2 * recess_depth
    states: [recess]
    fix: The guideline asks for 1/8 in. Rubber inside the recess can neither shear nor bulge.
