format: 1
id: ndot-2008
version: 1.2.0
corrections:
  - version: 1.1.0
    was: A factored lateral load never reached the bolts, and a service one was set unfactored against their factored resistance.
  - version: 1.1.0
    was: A slot left out live and other movement, could be longer than its plate, and could rest on a stated range below the computed one.
  - version: 1.1.0
    was: A fixed bearing passed with no restraint.
  - version: 1.1.0
    was: Bolts were checked in shear though shear keys carried the force.
  - version: 1.1.0
    was: A plate or bolts that the file described were ignored when their switch was left out or denied.
  - version: 1.2.0
    was: The wind and seismic forces reached the anchor bolts, and not the pot or the dish above them.
  - version: 1.2.0
    was: The 80% of the thermal range, and the rule on creep, shortened a slider's travel and reached pots, discs and other types.
  - version: 1.2.0
    was: With shear keys, a wind or seismic force of any size passed.
title: Nevada DOT Structures Manual (2008), chapter 20
family: States
description: Nevada's policy and detailing for bearings, laid over an AASHTO edition.
extends: aashto-2007@1.2.0
stacks_on: [aashto-2009, aashto-2010, aashto-2012, aashto-2014, aashto-2017, aashto-2020, aashto-2024]
sources:
  - Nevada DOT Structures Manual (2008), chapter 20, "Bearings"
order: [selection, elastomer, movement, plates, anchorage, review]
