format: 1
id: aashto-2007
version: 1.0.0
title: AASHTO LRFD, 4th edition (2007)
description: >
  Elastomeric bearings and pads by Method A (14.7.6) and Method B (14.7.5). Encoded from the
  documents below, which quote and apply the specification, and not from the specification itself.
sources:
  - Nevada DOT Structures Manual (2008), chapter 20, "Bearings"
  - Tadros, Hanna and Hill, "I Girder Bearing Design for Improved Stability"
include: [plan, movement, hardness, laminate]
order: [geometry, material, compression, deflection, shear, rotation, stability, reinforcement, anchorage, scope]
