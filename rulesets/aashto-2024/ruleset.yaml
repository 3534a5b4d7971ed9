format: 1
id: aashto-2024
version: 1.1.0
title: AASHTO LRFD, 10th edition (2024)
description: >
  A thicker least shim, and thicker covers allowed on thin layers. These changes rest on other
  agencies' calculations, and have not been confirmed against the specification.
role: specification
extends: aashto-2020@1.1.0
basis: secondary

parameters:
  cover_always_allowed: {title: Cover thickness allowed on any layer, value: 5/16 in, cite: "14.7.5.1, 14.7.6.1"}
  least_cover: {title: Least cover, value: 1/4 in, cite: Section 14}

checks:
  layers.least_cover:
    title: Least cover
    cite: Section 14
    level: review
    when: >
      type == "steel_reinforced"
      and not (given(side_cover) and side_cover >= least_cover 
      and min(top_cover_thickness, bottom_cover_thickness) >= least_cover)
    fix: >
      This edition asks for 1/4 in of cover. Some read that as the top and bottom layers, and others
      as the side cover. Decide which your agency means, and confirm that the bearing has it.

amend:
  parameters:
    least_shim: {value: 0.0747 in, cite: 14.7.5.3.5, basis: secondary, reason: The least shim is now 14 gauge.}
  checks:
    shim.minimum: {basis: secondary}
    layers.cover:
      require: thickest_cover <= max(cover_share * layer_thickness, cover_always_allowed)
      cite: 14.7.5.1, 14.7.6.1
      reason: Thin layers may have covers up to 5/16 in.
