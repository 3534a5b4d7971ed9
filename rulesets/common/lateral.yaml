# The lateral load on a bearing, whether the design gives it at service, factored, or both. Needs `plan`.

parameters:
  lateral_load_factor:
    title: Factor between a service lateral load and a factored one
    note: That of braking in Strength I. Wind takes less. A design that gives both loads needs no factor.
    value: 1.75
    cite: LRFD Table 3.4.1-1
    basis: unverified

quantities:
  laterally_loaded:
    title: A lateral load is stated
    formula: has_service_lateral or has_factored_lateral
  service_lateral_load:
    title: Service lateral load
    symbol: H
    cases:
      service: {when: not has_factored_lateral, formula: horizontal_load}
      factored:
        note: With no service figure the factored one is used, which is on the safe side.
        when: not has_service_lateral
        formula: factored_horizontal_load
      combined:
        note: Both figures come from the same load cases, so the service one is complete.
        when: combined == "strength"
        formula: horizontal_load
      mixed:
        note: Where a direction has no service figure its factored one is used, which is on the safe side.
        when: >
          combined == "none" and not given(horizontal_load)
          and (given(factored_along_load) and not given(along_load) or given(factored_cross_load) and not given(cross_load))
        formula: >
          max(factored_horizontal_load / lateral_load_factor,
          hypot(along_load if given(along_load) else factored_along_load, cross_load if given(cross_load) else factored_cross_load))
      both: {formula: "max(horizontal_load, factored_horizontal_load / lateral_load_factor)"}
  factored_lateral_load:
    title: Factored lateral load
    symbol: H_f
    cases:
      service: {when: has_service_lateral and not has_factored_lateral, formula: lateral_load_factor * horizontal_load}
      both:
        note: It is never below the service load, which is thereby accounted for.
        when: has_service_lateral
        formula: max(factored_horizontal_load, horizontal_load)
      factored: {formula: factored_horizontal_load}
  restraint_force:
    title: Force on the restraint
    symbol: H_r,u
    when: laterally_loaded
    cases:
      loaded: {formula: factored_lateral_load}

checks:
  restraint.capacity:
    title: Resistance of the restraint
    cite: LRFD 14.8.3
    when: given(restraint_capacity) and laterally_loaded
    require: restraint_force <= restraint_capacity
    fix: Strengthen the bolts, keys or guides.
  usual.lateral:
    title: A lateral load above the vertical one
    cite: consistency
    level: question
    when: service_lateral_load > service_load or has_factored_lateral and factored_horizontal_load > service_load or seismic_load > service_load
    states: [service_lateral_load, factored_horizontal_load, seismic_load, service_load]
    fix: Is it for one bearing, and in the right unit? If so, show what keeps the bearing from tipping.

not_needed:
  unloaded_restraint:
    inputs: [restraint_capacity]
    when: not laterally_loaded
    reason: No lateral load is stated.
  combined_lateral:
    inputs: [factored_horizontal_load]
    when: combined == "strength" and has_service_lateral
    reason: The service load from the same cases covers it.
  seismic_in_lateral:
    inputs: [seismic_load]
    when: laterally_loaded and seismic_load <= factored_lateral_load
    reason: The factored lateral load covers it.

# One direction may be given at service and the other factored, and the resultant must have both.
amend:
  inputs:
    factored_horizontal_load:
      cite: consistency
      default:
        cases:
          mixed:
            note: A direction with no factored figure takes the factor on its service one.
            when: >
              combined == "none"
              and (given(factored_along_load) and not given(factored_cross_load) and given(cross_load)
              or given(factored_cross_load) and not given(factored_along_load) and given(along_load))
            formula: >
              hypot(factored_along_load if given(factored_along_load) else lateral_load_factor * along_load,
              factored_cross_load if given(factored_cross_load) else lateral_load_factor * cross_load)
