format: 1
id: aashto-2014
version: 1.2.0
corrections:
  - {version: 1.1.0, was: "Method A passed at any rotation, with no warning."}
  - {version: 1.1.0, was: Method A passed with its main rotation about the longitudinal axis.}
  - {version: 1.1.0, was: "A cotton duck pad over 2 in thick passed, though the rules do not hold for it."}
  - {version: 1.1.0, was: A fiberglass pad's strain was estimated at two thirds of the specification's figure.}
  - {version: 1.1.0, was: "A specified hardness was judged by the middle of its range of G, and not by its own limits."}
  - {version: 1.1.0, was: "Cotton duck's shear force took the G of solid elastomer."}
  - {version: 1.1.0, was: "A stated slope, and uplift under live load, were not checked."}
  - {version: 1.1.0, was: "Sliders, pots, discs, curved bearings, shims with holes and fiberglass could not pass."}
  - version: 1.2.0
    was: Guides had no minimum force but on pots and discs, and a pot's wall, base and rim took only the stated lateral load.
  - version: 1.2.0
    was: A lateral load on a free slider, and movement or load in the wrong direction for guides or a cylinder, could pass.
  - version: 1.2.0
    was: Anchor rods, welds, plates, the concrete seat and the seismic connection were not checked.
  - version: 1.2.0
    was: A dimpled sheet could be thinner than twice its dimples, and a large mating plate of 16 gauge only warned.
  - version: 1.2.0
    was: The middle row of PTFE friction was at -10 °C, and not at -25 °C.
  - version: 1.2.0
    was: A factored movement did not size the mating plate, and a factored rotation that lacked its allowance only warned.
  - version: 1.2.0
    was: A pad under a slider was checked for slip under more than the slider's friction, and a sheet wider than its pot failed.
  - version: 1.2.0
    was: A disc was not checked for lift-off at its minimum load.
  - version: 1.2.0
    was: A steep slope failed, though the design did not say whether its sole plate was beveled.
  - version: 1.2.0
    was: A check on the greatest of several limits, such as a pot's rim, waited for an input though a known limit was broken.
title: AASHTO LRFD, 7th edition (2014)
family: AASHTO editions
description: >
  All of Section 14's bearings but isolators, and the parts that hold them. Method A no longer checks uplift, except on cotton duck, and allows more
  strain in a layer. Encoded from an official SI translation of the articles, which names no edition and lacks the
  commentary, and from a worksheet; not from the specification itself. US figures are the translation's, converted back.
role: specification
extends: aashto-2009@1.2.0
sources:
  - TCVN 11823-14:2017, "Highway Bridge Design Specification, Part 14, Joints and Bearings"
  - Abdul Rochim, "Type 1 Bearing (Steel Reinforced) - Method 1", a worksheet based on AASHTO LRFD, 7th edition
# The 4th edition has borrowed these, and they are this edition's own.
include:
  [sheet, slider, pot, dish, path, lrfd_high_load, lrfd_restraint, lrfd_rockers, lrfd_sliders, lrfd_curved, lrfd_pots, lrfd_discs]
order: [all_bearings, anchor_rods, seat, earthquake, substructure, material, method_a, method_b, reinforcement]

remove:
  checks:
    scope.borrowed: {reason: These rules were read for this edition.}
