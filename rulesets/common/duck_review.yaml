# What the two cotton duck procedures leave to a person. Needs `duck_pad` and `lateral`.

checks:
  anchorage.design:
    title: Design of the restraint
    cite: LRFD 14.8.3
    level: review
    when: rectangular_duck and laterally_loaded and not given(restraint_capacity)
    states: [factored_lateral_load]
    fix: Confirm that whatever holds the pad is designed for the full horizontal force.
  usual.orientation:
    title: A pad longer than it is wide
    cite: Tadros, recommendation a.ii
    level: caution
    when: rectangular_duck and length > width
    states: [length, width]
    fix: The length is along the girder. A short, wide pad turns more easily, and keeps the girder from tipping.
