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
  scope.lateral:
    title: A lateral load on a pad that is not anchored
    cite: Tadros, cotton duck pad design
    when: >
      rectangular_duck and not anchored and not given(restraint_capacity)
      and (has_service_lateral and horizontal_load > 0 or has_factored_lateral and factored_horizontal_load > 0)
    fix: The procedure says nothing of lateral load. Show what carries it, and set `anchored` or `restraint_capacity`.
