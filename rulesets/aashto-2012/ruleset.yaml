format: 1
id: aashto-2012
version: 1.1.0
title: AASHTO LRFD, 6th edition (2012)
family: AASHTO editions
description: >
  The 7th edition's rules, on a lower basis. WSDOT dates the dropped rotation check and the lower estimate of
  stiffness to this edition. The limit on strain and the limits on pads are recalled, and not confirmed.
role: specification
extends: aashto-2014@1.2.0
basis: secondary
inherited_basis: secondary

amend:
  parameters:
    layer_strain_limit: &recalled {basis: unverified}
    plain_shape_coefficient: *recalled
    plain_stress_cap: *recalled
    fiberglass_shape_coefficient: *recalled
    fiberglass_stress_cap: *recalled
    duck_stress_cap: *recalled
    duck_live_stress_cap: *recalled
  checks:
    deflection.layer: *recalled
    deflection.stated: *recalled
    stress.shape: {cases: {plain: *recalled, fiberglass: *recalled}}
    stress.cap: {cases: {plain: *recalled, fiberglass: *recalled, cotton_duck: *recalled}}
    stress.live: *recalled
