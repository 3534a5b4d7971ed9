format: 1
id: uw-cdp
version: 1.2.0
corrections:
  - version: 1.1.0
    was: A stated load, movement or part that no check read was dropped without a word.
  - version: 1.1.0
    was: A lateral load was ignored, as was a stated rotation below its own parts.
  - version: 1.1.0
    was: No load, lift-off, a fixed bearing with a span, and an unusual rotation, height or factor passed with no warning.
  - version: 1.2.0
    was: A fixed bearing with causes of movement, and a factored or lateral figure that nothing explains, only warned.
title: University of Washington, cotton duck pads
family: Guides
description: The recommendations of Lehman, Roeder, Larson and Curtin for fixed, rectangular cotton duck pads.
sources:
  - Tadros, Hanna and Hill, "I Girder Bearing Design for Improved Stability"
whole_procedure: true
vocabulary: bearing@1.2.0
include: [plan, movement, duck_pad, stated, lateral, duck_review, usual_ranges, usual, no_attachment]

parameters:
  duck_stress_cap: {title: Greatest stress, value: 3 ksi, cite: "Tadros, UW criterion (1)"}
  duck_live_stress_cap: {title: Greatest live-load stress, value: 2 ksi, cite: "Tadros, UW criterion (1)"}
  duck_edge_stress_limit: {title: Greatest edge stress, value: 4 ksi, cite: "Tadros, UW criterion (2a)"}
  duck_edge_modulus: {title: Edge stress from rotation, value: 10 ksi, cite: "Tadros, UW criterion (2a)"}
  duck_uplift_modulus: {title: Stress that total rotation calls for, value: 12.5 ksi, cite: "Tadros, UW criterion (2b)"}
  duck_live_modulus: {title: Stress that live rotation calls for, value: 50 ksi, cite: "Tadros, UW criterion (2c)"}

checks:
  stress.cap:
    title: Greatest compressive stress
    cite: Tadros, UW criterion (1)
    fix: Enlarge the plan area.
    cases:
      cotton_duck: {when: rectangular_duck, require: stress_total <= duck_stress_cap}
  stress.live:
    title: Live-load compressive stress
    cite: Tadros, UW criterion (1)
    fix: Enlarge the plan area.
    cases:
      cotton_duck: {when: rectangular_duck, require: stress_live <= duck_live_stress_cap}
  rotation.edge_along:
    title: Edge compression under rotation, along
    cite: Tadros, UW criterion (2a)
    note: Rearranged. The paper divides by 4 ksi less the stress, which passes wrongly above 4 ksi.
    fix: Use a thicker or a wider pad.
    cases:
      cotton_duck:
        when: rectangular_duck
        require: stress_total + duck_edge_modulus * design_rotation * length / thickness <= duck_edge_stress_limit
  rotation.uplift_along:
    title: No uplift under rotation, along
    eased_by: {live_load: More load keeps the edge in compression.}
    cite: Tadros, UW criterion (2b)
    fix: Use a thicker or a shorter pad.
    cases:
      cotton_duck:
        when: rectangular_duck
        require: duck_uplift_modulus * design_rotation * length / stress_total <= thickness
  rotation.live:
    title: Live-load rotation
    eased_by: {live_load: More load keeps the edge in compression.}
    cite: Tadros, UW criterion (2c)
    fix: Use a thicker or a shorter pad.
    cases:
      cotton_duck:
        when: rectangular_duck
        require: duck_live_modulus * abs(rotation_live) * length / stress_total <= thickness

gaps:
  scope.movement:
    title: A pad that moves
    cite: Tadros, cotton duck pad design
    when: rectangular_duck and (not is_fixed or slider != "none")
    fix: The criteria say nothing of shear or sliders. Check the movement by hand, or under `ndor-cdp`.
