format: 1
id: aisi-1996
version: 1.2.0
corrections:
  - version: 1.1.0
    was: A stated load, movement or part that no check read was dropped without a word.
  - version: 1.1.0
    was: A stated movement, rotation, modulus or height was believed, though the file's own data contradicted it.
  - version: 1.1.0
    was: A pot's factored lateral load, and a curved bearing's service one, reached no check.
  - version: 1.1.0
    was: Rubber with no shim or bonded plate behind it was given the limits of a steel-reinforced bearing.
  - version: 1.1.0
    was: A round bearing's allowance was added to one rotation, and not to the resultant.
  - version: 1.1.0
    was: No load, lift-off, a fixed bearing with a span, and an unusual rotation, height or factor passed with no warning.
  - version: 1.1.0
    was: A sheet could be larger than its pad or piston, a bronze plate larger than its mating plate, and a rotation larger than its dish.
  - version: 1.1.0
    was: A stated design friction was not used for the pad under the slider.
  - version: 1.1.0
    was: A curved bearing asked for the moment on its slider, which the guide gives.
  - version: 1.1.0
    was: Thermal movement took a factor of 1.2, which Eq. 1-1 does not have, and could not start from a setting temperature.
  - version: 1.2.0
    was: A fixed bearing with causes of movement, and a factored or lateral figure that nothing explains, only warned.
  - version: 1.2.0
    was: A lateral load on a free slider, and movement or load in the wrong direction for guides or a cylinder, could pass.
  - version: 1.2.0
    was: A factored movement did not size the mating plate, and a sheet wider than its pot failed.
  - version: 1.2.0
    was: A pad under a slider was checked for slip under more than the slider's friction.
title: AISI guide (1996) to the 1994 LRFD specification
family: Guides
description: >
  Pads, rectangular steel-reinforced bearings, PTFE and bronze sliders, pots, and spherical and
  cylindrical bearings. The limits are the guide's SI figures. The design method is ignored.
sources:
  - Roeder and Stanton, "Steel Bridge Bearing Selection and Design Guide"
whole_procedure: true
vocabulary: bearing@1.2.0
include: [plan, movement, hardness, laminate, stated, lateral, usual_ranges, usual, sheet, slider, pot, dish, path, no_attachment]
order: [movement, elastomer, compression, rotation, stability, reinforcement, sliders, pots, curved, attachment]

gaps:
  scope.round:
    title: Round steel-reinforced bearings
    cite: AISI section 2
    when: type == "steel_reinforced" and is_round
    fix: The guide's equations are for rectangular bearings. Check it under an AASHTO edition.
  scope.disc:
    title: Disc bearings
    cite: AISI section 2
    when: type == "disc"
    fix: The guide leaves them out. Check it under `aashto-2014` or later.
  scope.rocker:
    title: Rockers, rollers, and sliding plates on their own
    cite: AISI section 2
    when: type in ("rocker", "roller", "sliding_plate")
    fix: The guide has no procedure for them. Check it under `aashto-2014` or later.
  scope.isolation:
    title: Isolation bearings
    cite: AISI section 3
    when: type == "isolation"
    fix: The guide leaves them out. Check it by hand.
