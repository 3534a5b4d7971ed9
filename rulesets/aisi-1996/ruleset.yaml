format: 1
id: aisi-1996
version: 1.0.0
title: AISI guide (1996) to the 1994 LRFD specification
description: >
  Pads, rectangular steel-reinforced bearings, PTFE and bronze sliders, pots, and spherical and
  cylindrical bearings. The limits are the guide's SI figures. The design method is ignored.
sources:
  - Roeder and Stanton, "Steel Bridge Bearing Selection and Design Guide"
include: [plan, movement, hardness, laminate]
order: [elastomer, compression, rotation, stability, reinforcement, sliders, pots, curved, attachment]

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
    fix: The guide leaves them out. Check it by hand.
  scope.isolation:
    title: Isolation bearings
    cite: AISI section 3
    when: type == "isolation"
    fix: The guide leaves them out. Check it by hand.
