format: 1
id: aashto-2007
version: 1.2.0
corrections:
  - version: 1.1.0
    was: A stated load, movement or part that no check read was dropped without a word.
  - version: 1.1.0
    was: A stated movement, rotation, modulus or height was believed, though the file's own data contradicted it.
  - version: 1.1.0
    was: A factored lateral load reached no check, and a lateral load was never turned into shear.
  - version: 1.1.0
    was: Rubber with no shim or bonded plate behind it was given the limits of a steel-reinforced bearing.
  - version: 1.1.0
    was: A round bearing's allowance was added to one rotation, and not to the resultant.
  - version: 1.1.0
    was: No load, lift-off, a fixed bearing with a span, and an unusual rotation, height or factor passed with no warning.
  - version: 1.1.0
    was: No review item asked about contact with the seat, or about wind, braking and earthquake.
  - version: 1.2.0
    was: There were no load combinations, so wind took the factor of braking, and reactions gave no factored loads.
  - version: 1.2.0
    was: Uplift was checked at service loads only.
  - version: 1.2.0
    was: A fixed bearing with causes of movement, and a factored or lateral figure that nothing explains, only warned.
  - version: 1.2.0
    was: A lateral load that would over-shear a pad only warned.
  - version: 1.2.0
    was: Sliders, pots, discs, curved bearings and rockers could not pass.
  - version: 1.2.0
    was: A hardness with the table's own range of shear modulus was warned of.
  - version: 1.2.0
    was: An overlay that removed or rewrote a rule for one kind of bearing excused the same demands on every other kind.
title: AASHTO LRFD, 4th edition (2007)
family: AASHTO editions
description: >
  Elastomeric bearings and pads by Method A (14.7.6) and Method B (14.7.5). Encoded from the
  documents below, which quote and apply the specification, and not from the specification itself. No text of this edition was
  seen for the other bearings, so they take the 6th edition's rules, marked unverified.
sources:
  - Nevada DOT Structures Manual (2008), chapter 20, "Bearings"
  - Tadros, Hanna and Hill, "I Girder Bearing Design for Improved Stability"
whole_procedure: true
vocabulary: bearing@1.2.0
include: [plan, movement, hardness, laminate, stated, lateral, usual_ranges, usual, no_attachment]
borrow:
  [sheet, slider, pot, dish, path, lrfd_high_load, lrfd_restraint, lrfd_rockers, lrfd_sliders, lrfd_curved, lrfd_pots, lrfd_discs]
order: [combinations, geometry, material, compression, deflection, shear, rotation, stability, reinforcement, anchorage, scope]
