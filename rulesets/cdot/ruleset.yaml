format: 1
id: cdot
version: 1.1.0
title: Colorado DOT Bridge Design Manual
family: States
description: >
  Three rules of article 14.5.8 for steel-reinforced bearings, as Colorado's own design examples cite them. The manual
  itself was not read.
extends: aashto-2024@1.2.0
stacks_on: [aashto-2014, aashto-2017, aashto-2020]
basis: secondary
sources:
  - CDOT Bridge Design Manual, design examples

inputs:
  method_a_approved: {title: Method A approved, type: boolean, group: Approvals, default: false}

parameters:
  colorado_least_height: {title: Least overall height, value: 2 in, cite: &manual CDOT 14.5.8}
  colorado_least_grade: {title: Least low-temperature grade, value: 3, cite: *manual}

checks:
  cdot.method:
    title: Method B, or approval for Method A
    <<: &steel {cite: *manual, category: detailing, when: type == "steel_reinforced"}
    require: method == "B" or method_a_approved
    fix: Design by Method B, or obtain approval and set `method_a_approved`.
  cdot.height:
    title: Least overall height
    <<: *steel
    require: colorado_least_height <= total_height
    fix: Add a layer.
  cdot.grade:
    title: Low-temperature grade
    <<: *steel
    level: should
    require: not low_temperature_grade < colorado_least_grade
    fix: Specify Grade 3 or higher.
  cdot.manual:
    title: The rest of the Colorado manual
    cite: CDOT Bridge Design Manual
    level: review
    fix: Only three rules of 14.5.8 are encoded, and the manual itself was not read. Confirm the rest.
