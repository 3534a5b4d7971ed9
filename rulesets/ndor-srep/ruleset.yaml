format: 1
id: ndor-srep
version: 1.2.0
corrections:
  - version: 1.1.0
    was: A recess could be as deep as the pad.
title: Nebraska Department of Roads, steel-reinforced pads
family: States
description: Nebraska's limits on steel-reinforced bearings, laid over an AASHTO edition.
extends: aashto-2007@1.2.0
stacks_on: [aashto-2009, aashto-2010, aashto-2012, aashto-2014, aashto-2017, aashto-2020, aashto-2024]
sources:
  - Tadros, Hanna and Hill, "I Girder Bearing Design for Improved Stability"
vocabulary: bearing@1.2.0
include: [nebraska_recess, recess_fit]

parameters:
  nebraska_greatest_height: {title: Greatest height, value: 5 in, cite: "Tadros, NDOR guideline (4)"}
  nebraska_greatest_movement: {title: Movement past which a slider suits, value: 2.5 in, cite: "Tadros, NDOR guideline (4)"}

checks:
  ndor.height:
    title: Overall height
    category: detailing
    cite: Tadros, NDOR guideline (4)
    when: type == "steel_reinforced"
    require: total_height <= nebraska_greatest_height
    fix: Make the bearing lower, or use a cotton duck pad with a slider.
  ndor.no_ptfe:
    title: No PTFE on a steel-reinforced pad
    category: detailing
    cite: Tadros, NDOR guideline (6)
    when: type == "steel_reinforced"
    require: slider != "ptfe"
    fix: Take the movement in the elastomer, or use a cotton duck pad with the slider.
  ndor.recess:
    title: Recess into the seat
    category: detailing
    cite: Tadros, NDOR guideline (5)
    level: should
    when: type == "steel_reinforced"
    require: recess_depth <= recess
    fix: Recess the pad into the girder seat.
  ndor.movement:
    title: Movement that suits a steel-reinforced pad
    cite: Tadros, NDOR guidelines (3), (4)
    level: should
    when: type == "steel_reinforced"
    require: hypot(movement, cross_movement) <= nebraska_greatest_movement
    fix: Use a cotton duck pad with a PTFE slider.
  ndor.duck_policy:
    title: Nebraska's own limits on cotton duck
    cite: Tadros, NDOR pad policy (5)
    level: review
    when: type == "cotton_duck"
    fix: Nebraska allows less stress than AASHTO does. Check the pad under `ndor-cdp`.
