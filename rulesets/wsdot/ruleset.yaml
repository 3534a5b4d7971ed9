format: 1
id: wsdot
version: 1.1.0
corrections:
  - version: 1.1.0
    was: Discs and spherical bearings took AASHTO's guide gap, PTFE thickness and 15% lateral force, and not Washington's.
title: Washington State DOT Bridge Design Manual
family: States
description: >
  Washington's policy for steel-reinforced, disc and spherical bearings. Of the manual, only chapter 15, for design-build
  contracts, was read, with sections 6-02.3(19) and 9-31 of the Standard Specifications. Chapter 9, on bearings, was not read.
extends: aashto-2024@1.2.0
stacks_on: [aashto-2009, aashto-2010, aashto-2012, aashto-2014, aashto-2017, aashto-2020]
sources:
  - WSDOT Bridge Design Manual, chapter 15
  - WSDOT Standard Specifications (2026), 6-02.3(19) and 9-31

parameters:
  washington_modulus: {title: Specified shear modulus in Washington, value: 0.165 ksi, cite: &manual WSDOT manual 15; 9-31.8}
  washington_layer: {title: Interior layer in Washington, value: 1/2 in, cite: *manual}
  washington_least_height: {title: Least overall height, value: 1 in, cite: *manual}
  washington_tall_height: {title: Height above which the side cover is thicker, value: 5 in, cite: *manual}
  washington_side_cover: {title: Least side cover, value: 1/4 in, cite: *manual}
  washington_tall_side_cover: {title: Least side cover of a tall bearing, value: 1/2 in, cite: *manual}
  washington_live_deflection: {title: Greatest live-load deflection in Washington, value: 1/16 in, cite: *manual}
  washington_least_grade: {title: Least low-temperature grade, value: 3, cite: *manual}
  washington_flange_margin: {title: Flange beyond each edge of the bearing, value: 1 in, cite: *manual}
  washington_greatest_load: {title: Usual greatest load, value: 800 kip, cite: WSDOT manual, basis: secondary}

checks:
  wsdot.method:
    title: Method B
    <<: &steel {cite: *manual, category: detailing, when: type == "steel_reinforced"}
    require: method == "B"
    fix: Design by Method B.
  wsdot.modulus:
    title: A specified shear modulus of 0.165 ksi
    <<: *steel
    require: not given(hardness) and shear_modulus == washington_modulus
    fix: Specify a shear modulus of 0.165 ksi, and no hardness.
  wsdot.layers:
    title: Interior layers of 1/2 in
    <<: *steel
    require: layer_thickness == washington_layer
    fix: Use interior layers of 1/2 in.
  wsdot.height:
    title: Least overall height
    <<: *steel
    require: washington_least_height <= total_height
    fix: Add a layer.
  wsdot.side_cover:
    title: Side cover for the height
    <<: *steel
    fix: Add cover at the edges of the shims.
    cases:
      tall: {when: total_height > washington_tall_height, require: washington_tall_side_cover <= side_cover}
      low: {require: washington_side_cover <= side_cover}
  wsdot.grade:
    title: Low-temperature grade
    <<: *steel
    require: not low_temperature_grade < washington_least_grade
    fix: Specify Grade 3 or higher.
  wsdot.flange:
    title: Edges inside the flange
    <<: *steel
    when: type == "steel_reinforced" and given(flange_width)
    require: plan_across + 2 * washington_flange_margin <= flange_width
    fix: Narrow the bearing.
  wsdot.load:
    title: Load in the usual range
    <<: *steel
    cite: WSDOT manual
    basis: secondary
    level: should
    require: service_load <= washington_greatest_load
    fix: Consider a disc or a spherical bearing.
  wsdot.manual:
    title: The rest of the Washington manual
    cite: WSDOT Bridge Design Manual
    level: review
    fix: Only some rules for steel-reinforced, disc and spherical bearings are encoded. Confirm chapter 9, and the rest.
    cases:
      fabricated:
        when: washington_fabricated
        cite: WSDOT 6-02.3(19); 9-31; Bridge Design Manual
        fix: >
          Confirm that any PTFE's stress is checked at the strength limit state, that any dimples are 1/16 in deep, and that
          the sole and masonry plates are at least 3/4 in thick. Confirm replacement with a 1/4 in lift, one test for each lot
          of 25, and chapter 9 of the manual, which is not encoded.
      other: {}

amend:
  inputs:
    method: {default: B, cite: *manual, reason: Washington designs by Method B.}
  checks:
    deflection.live:
      level:
        should: type != "steel_reinforced"
      reason: Washington halves the limit for steel-reinforced bearings, and makes it mandatory.
      cases:
        washington: {when: type == "steel_reinforced", require: deflection_live <= washington_live_deflection, cite: *manual}
