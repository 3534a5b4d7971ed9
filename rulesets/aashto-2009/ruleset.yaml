format: 1
id: aashto-2009
version: 1.2.0
corrections:
  - version: 1.1.0
    was: An anchored bearing whose plates were not mentioned escaped both the restraint check and the hydrostatic one.
  - version: 1.1.0
    was: A plate bonded to one face lifted the restraint check, as if both had one.
  - version: 1.1.0
    was: A round bearing's allowance was left out of its resultant static rotation.
title: AASHTO LRFD, 4th edition with the 2009 interim
family: AASHTO editions
description: >
  Method B is rebuilt on a sum of shear strains, and Method A allows a quarter more stress on
  steel-reinforced bearings. Encoded from the paper below, and not from the specification itself.
role: specification
extends: aashto-2007@1.2.0
sources:
  - Tadros, Hanna and Hill, "I Girder Bearing Design for Improved Stability"
order: [material, compression, strain, rotation, reinforcement, numbering]
