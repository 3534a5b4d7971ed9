format: 1
id: aashto-2017
version: 1.1.0
corrections:
  - {version: 1.1.0, was: The change in the wind's load factors was not encoded.}
title: AASHTO LRFD, 8th edition (2017)
family: AASHTO editions
description: >
  Wind on the structure has a factor of 1.00 in every combination, and Section 5 is renumbered. No change from the 7th edition to Section 14 is
  known, so this rule set makes none. That has not been confirmed against the specification.
role: specification
extends: aashto-2014@1.2.0
basis: secondary
inherited_basis: secondary

amend:
  combinations:
    service_i: &wind
      factors: {WS: 1.00}
      cite: Table 3.4.1-1
      reason: Each limit state now has its own wind speed, so one WS case in all three is on the safe side.
    strength_iii: &strength {<<: *wind, cite: "Tables 3.4.1-1, 3.4.1-2"}
    strength_v: *strength
  parameters:
    seat_bearing_factor: &renumbered {cite: 5.6.5}
    seat_strength_share: *renumbered
    greatest_confinement: *renumbered
  quantities:
    confinement: *renumbered
  checks:
    seat.bearing: *renumbered
