format: 1
id: example-county
version: 1.0.0
title: Example County bearing policy
extends: aashto-2007@1.0.0

inputs:
  pedestal_width: {title: Pedestal width, unit: in, valid: {above: 0}}

parameters:
  county_margin: {value: 3 in, cite: Policy 4.1}

tables:
  county_height:
    cite: Policy table 4
    unit: in
    keys: [{name: length, unit: in, between: interpolate, beyond: hold}]
    rows: {6: 2, 18: 5}

quantities:
  pedestal_margin: {title: Pedestal margin, symbol: e_p, formula: (pedestal_width - width) / 2}

checks:
  county.pedestal:
    title: Pedestal beyond the bearing
    cite: Policy 4.1
    when: elastomeric and not is_round
    require: pedestal_margin >= county_margin
    fix: Widen the pedestal.
  county.height:
    title: Overall height
    cite: Policy 4.3
    level: should
    cases:
      reinforced: {when: type == "steel_reinforced", require: "total_height <= lookup(county_height, plan_along)"}
      pads: {when: 'type in ("plain", "cotton_duck")', require: total_height <= 2 * inch}

gaps:
  county.fiberglass: {title: Fiberglass pads, cite: Policy 7, when: type == "fiberglass"}

amend:
  inputs:
    method: {default: A, cite: Policy 4.2}
  parameters:
    method_a_stress_cap: {value: 0.8 ksi, cite: Policy 4.2, reason: Heavy permit loads.}

remove:
  checks:
    deflection.live: {reason: County bridges are jointless.}

examples:
  - name: Narrow pedestal
    design: {units: us, type: plain, width: 20, pedestal_width: 24}
    expect: {checks: {county.pedestal: fail}, quantities: {pedestal_margin: 2.0}}
