format: 1
id: girder-stability
version: 1.2.0
title: Bearings that keep precast I-girders stable
family: Guides
description: Advice on bearing width, sweep and erection. It stacks on any rule set.
extends: aashto-2007@1.2.0
stacks_on:
  [aashto-2009, aashto-2010, aashto-2012, aashto-2014, aashto-2017, aashto-2020, aashto-2024, aisi-1996, ndor-cdp, uw-cdp, ndor-srep, ndot-2008, acceptance-tests]
sources:
  - Tadros, Hanna and Hill, "I Girder Bearing Design for Improved Stability"

inputs:
  girder_length:
    {title: Girder length, symbol: L_g, unit: in, group: Girder, valid: {above: 0}, plausible: {min: 20 ft, max: 400 ft},
     often_in: {unit: ft, max: 400}}
  sweep:
    title: Manufacturing sweep
    note: Measured when the forms are stripped.
    symbol: e_s
    unit: in
    group: Girder
    plausible: {min: -8, max: 8}

parameters:
  flange_chamfers: {title: Both chamfers of the flange, value: 1.5 in, cite: "Tadros, recommendation a.ii"}
  sweep_allowed: {title: Sweep allowed in each length, value: 1/8 in, cite: "Tadros, production issues"}
  sweep_length: {title: Length that the sweep is allowed in, value: 10 ft, cite: "Tadros, production issues"}

checks:
  girder.width:
    title: Bearing as wide as the flange
    category: detailing
    cite: Tadros, recommendation a.ii
    level: should
    when: type in ("steel_reinforced", "plain", "fiberglass", "cotton_duck")
    require: (diameter if given(diameter) else width) >= flange_width - flange_chamfers
    fix: Widen the bearing, or block the flange with hardwood until the deck has cured.
  girder.sweep:
    title: Manufacturing sweep
    cite: Tadros, production issues
    when: given(sweep)
    require: abs(sweep) <= sweep_allowed * girder_length / sweep_length
    fix: Take the sweep up with the precaster before the girder is shipped.
  girder.pot:
    title: No pot bearing
    category: detailing
    cite: Tadros, prevention of lateral translation
    level: should
    require: type != "pot"
    fix: A pot is narrow, and lets a tall girder tip. Use a wide pad, or restrain the girder's ends.
  girder.bracing:
    title: Erection bracing
    cite: Tadros, recommendations a, d; prevention of lateral translation
    level: review
    fix: >
      Before letting, confirm a plan to set each girder centered and plumb on level bearings, and to secure
      its ends before the crane lets go. Judge girder and bearing together: consider a thin, short pad,
      cotton duck or hardwood blocking, a wide sole plate, and anchor bolts under a narrow flange.
  girder.handling:
    title: Lifting, storage and shipping
    cite: Tadros, recommendations b, c, d
    level: review
    fix: >
      Confirm that stability was analyzed for lifting and shipping. The specifications should cover firm,
      level supports in the yard and on the truck, no parking on a cross slope, lifting only at the marked
      points, records of sweep, plumbness and bowing, and an engineer's advice before a bowed girder is
      straightened or its cross frames are loosened.
