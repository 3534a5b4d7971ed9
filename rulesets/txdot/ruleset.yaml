format: 1
id: txdot
version: 1.1.0
corrections:
  - version: 1.1.0
    was: Creep, shrinkage and shortening were left out of a slider's travel, and not only out of a pad's shear.
  - version: 1.1.0
    was: A design could state a temperature change below 70 °F, or a shear modulus below 0.095 ksi, and pass on it.
  - version: 1.1.0
    was: The slope was taken from the friction though a beveled plate left the pad level.
title: Texas DOT Bridge Design Manual - LRFD
family: States
description: >
  Texas's policy for steel-reinforced bearings, and its standard pads for steel girders. Of the manual, only chapter 5,
  section 2 was read: Materials, Geometric Constraints, Structural Analysis and Design Criteria. Of the standard sheet,
  only the table of end bearings was read; the pads' layers and covers are inferred from their height and ratings.
extends: aashto-2024@1.2.0
stacks_on: [aashto-2014, aashto-2017, aashto-2020]
sources:
  - TxDOT Bridge Design Manual - LRFD, chapter 5, section 2
  - TxDOT standard sheet SGEB, "Table of End Bearing Designs"
order: [criteria, movement, standard_pads]
