# The scope of a procedure that is for rectangular cotton duck pads alone.
quantities:
  rectangular_duck:
    title: A rectangular cotton duck pad
    formula: type == "cotton_duck" and not is_round
  total_height:
    title: Overall height
    symbol: h_t
    when: rectangular_duck
    formula: thickness
  volume:
    title: Volume
    symbol: V
    formula: area * total_height

gaps:
  scope.type:
    title: Anything but a rectangular cotton duck pad
    cite: Tadros, cotton duck pad design
    when: not rectangular_duck
    fix: Check it under an AASHTO edition, or under `aisi-1996`.
  scope.cross_rotation:
    title: Rotation about the longitudinal axis
    cite: Tadros, cotton duck pad design
    when: rectangular_duck and cross_rotation != 0
    fix: The procedure has rotation about one axis only. Check the other by hand.
