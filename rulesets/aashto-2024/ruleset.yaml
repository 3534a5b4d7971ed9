format: 1
id: aashto-2024
version: 1.2.0
corrections:
  - {version: 1.1.0, was: A stated side cover below 1/4 in was only a review item.}
title: AASHTO LRFD, 10th edition (2024)
family: AASHTO editions
description: >
  A thicker least shim, a least side cover, thicker covers allowed on thin layers, and more shear on an anchor rod. These changes rest on other
  agencies' calculations, and have not been confirmed against the specification.
role: specification
extends: aashto-2020@1.2.0
basis: secondary

parameters:
  cover_always_allowed: {title: Cover thickness allowed on any layer, value: 5/16 in, cite: "14.7.5.1, 14.7.6.1"}
  least_cover: {title: Least cover, value: 1/4 in, cite: 14.7.5.1}

checks:
  layers.side_cover:
    title: Side cover
    category: detailing
    cite: 14.7.5.1
    note: Two sets of engineers' notes read the 1/4 in as side cover. WSDOT's program reads it as the top and bottom.
    when: type == "steel_reinforced" and given(side_cover)
    require: least_cover <= side_cover
    fix: Add cover at the edges of the shims.
  layers.least_cover:
    title: Least cover
    cite: 14.7.5.1
    level: review
    when: type == "steel_reinforced" and not given(side_cover)
    fix: This edition asks for 1/4 in of side cover. Confirm that the bearing has it, or give `side_cover`.

amend:
  parameters:
    least_shim: {value: 0.0747 in, cite: 14.7.5.3.5, basis: secondary, reason: The least shim is now 14 gauge.}
    rod_shear_coefficient: {value: 0.50, cite: 6.13.2.12, basis: secondary, reason: An anchor rod is allowed more shear.}
  checks:
    shim.minimum: {basis: secondary}
    layers.cover:
      require: thickest_cover <= max(cover_share * layer_thickness, cover_always_allowed)
      cite: 14.7.5.1, 14.7.6.1
      reason: Thin layers may have covers up to 5/16 in.
