# Tables 3.4.1-1 and 3.4.1-2. `LL` is all the vehicular traffic. A kind that a combination does not list is left out of it.
parameters:
  uplift_live_factor: {title: Factor on a live load that lifts, value: 1.75, cite: Table 3.4.1-1, basis: unverified}
  uplift_dead_factor: {title: Factor on the dead load that holds down, value: 0.90, cite: Table 3.4.1-2, basis: unverified}

combinations:
  service_i:
    title: Service I
    limit_state: service
    cite: Table 3.4.1-1
    basis: secondary
    note: &choice Taking PS, TU, FR, CR, SH and SE at 1.00 in every combination is our choice, and not the table's.
    factors:
      {DC: 1.00, DW: 1.00, LL: 1.00, PL: 1.00, BR: 1.00, CE: 1.00, WS: 0.30, WL: 1.00, lateral: 1.00,
       <<: &restraint {PS: 1.00, TU: 1.00, FR: 1.00, CR: 1.00, SH: 1.00, SE: 1.00}}
  strength_i:
    title: Strength I
    <<: &strength {limit_state: strength, cite: "Tables 3.4.1-1, 3.4.1-2", basis: secondary, note: *choice}
    factors:
      {<<: [&permanent {DC: [1.25, 0.90], DW: [1.50, 0.65]}, *restraint],
       LL: 1.75, PL: 1.75, BR: 1.75, CE: 1.75, lateral: lateral_load_factor}
  strength_iii:
    title: Strength III
    <<: *strength
    factors: {<<: [*permanent, *restraint], WS: 1.40, lateral: lateral_load_factor}
  strength_v:
    title: Strength V
    <<: *strength
    factors:
      {<<: [*permanent, *restraint], LL: 1.35, PL: 1.35, BR: 1.35, CE: 1.35, WS: 0.40, WL: 1.00, lateral: lateral_load_factor}
  extreme_event_i:
    title: Extreme Event I
    limit_state: extreme
    cite: Table 3.4.1-1
    basis: unverified
    note: The 0.50 on traffic is a common choice, and is not confirmed. The table leaves it to the project.
    factors: {DC: 1.00, DW: 1.00, LL: 0.50, PL: 0.50, BR: 0.50, CE: 0.50, EQ: 1.00, <<: *restraint}

amend:
  quantities:
    traffic_uplift: {formula: uplift_live_factor * abs(min_live_load), cite: Table 3.4.1-1, reason: &every Uplift is checked at every limit state.}
    load_against_uplift: {formula: uplift_dead_factor * min_dead_load, cite: Table 3.4.1-2, reason: *every}
