# The articles of Method B were reordered. Nothing here changes a result.
amend:
  parameters:
    live_deflection_limit: {cite: C14.7.5.3.6}
    strain_estimate_coefficient: {cite: C14.7.5.3.6}
    round_buckling_share: {cite: 14.7.5.3.4}
    shim_service_coefficient: {cite: Eq. 14.7.5.3.5-1}
    shim_fatigue_coefficient: {cite: Eq. 14.7.5.3.5-2}
  quantities:
    deflection_live: {cite: 14.7.5.3.6}
    deflection_dead: {cite: 14.7.5.3.6}
    deflection_long_term: {cite: 14.7.5.3.6}
    buckling_a_along: {cite: Eq. 14.7.5.3.4-2}
    buckling_a_across: {cite: Eq. 14.7.5.3.4-2}
    buckling_b_along: {cite: Eq. 14.7.5.3.4-3}
    buckling_b_across: {cite: Eq. 14.7.5.3.4-3}
  checks:
    deflection.live: {cite: C14.7.5.3.6}
    shear.deformation:
      cases:
        steel_b: {cite: Eq. 14.7.5.3.2-1}
    stability.buckling_along: {cite: Eq. 14.7.5.3.4-1 to -5}
    stability.buckling_across: {cite: Eq. 14.7.5.3.4-1 to -5}
    shim.service: {cite: Eq. 14.7.5.3.5-1}
    shim.fatigue: {cite: Eq. 14.7.5.3.5-2}
  gaps:
    shim.holes: {cite: 14.7.5.3.5}
