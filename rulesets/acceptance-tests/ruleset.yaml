format: 1
id: acceptance-tests
version: 1.2.0
corrections:
  - version: 1.1.0
    was: Method B's long test could be waived by `high_stress`.
  - version: 1.1.0
    was: A test result that no check read, such as a defect in a plain pad, was ignored.
  - version: 1.2.0
    was: On an AASHTO edition, a disc or another type that the guide has no tests for passed with no certificate.
  - version: 1.2.0
    was: Method B's long test could be waived where an overlay, and not the design, chose the method.
title: Acceptance tests of the AISI guide, appendix A
family: Guides
description: Audits a maker's test certificates, beside the design checks of whichever base it is laid on.
extends: aisi-1996@1.2.0
stacks_on: [aashto-2007, aashto-2009, aashto-2010, aashto-2012, aashto-2014, aashto-2017, aashto-2020, aashto-2024]
sources:
  - Roeder and Stanton, "Steel Bridge Bearing Selection and Design Guide", appendix A

inputs:
  first_cycle_friction:
    title: Breakaway friction, first cycle
    symbol: μ_1
    <<: &friction {group: Test certificate, fact: part, belongs: slider == "ptfe", valid: {min: 0}, plausible: {max: 1}}
  later_cycle_friction: {title: "Highest friction, later cycles", symbol: μ_n, <<: *friction}
  friction_cycles: {title: Cycles of sliding, type: integer, group: Test certificate, valid: {min: 0}}
  measured_shear_modulus:
    {title: Measured shear modulus, symbol: G_test, unit: ksi, group: Test certificate, fact: part,
     belongs: 'type not in ("spherical", "cylindrical")', valid: {above: 0}, plausible: {min: 0.05, max: 0.5}}
  cold_stiffness_ratio:
    title: Cold stiffness over that at room temperature
    note: The higher of the instantaneous and the crystallization tests.
    group: Test certificate
    valid: {above: 0}
    plausible: {min: 1, max: 200}
  proof_load: {title: Proof load, symbol: P_test, unit: kip, group: Test certificate, valid: {min: 0}, plausible: {max: 15000}}
  proof_holds: {title: Times that the proof load was held, type: integer, group: Test certificate, valid: {min: 0}}
  proof_hold_time: {title: Shortest hold of the proof load, unit: min, group: Test certificate, valid: {min: 0}}
  high_stress:
    title: Designed for high stress
    type: boolean
    group: Test certificate
    cite: AISI appendix A
    default:
      cases:
        method_b: {when: given(method) and method == "B", value: true}
  long_hold_time:
    title: Long hold of the proof load
    note: Leave out any time spent below 90% of the target load.
    unit: h
    group: Test certificate
    valid: {min: 0}
    plausible: {max: 200}
  defects: {title: Defects seen under load, type: boolean, group: Test certificate}

parameters:
  first_cycle_multiplier: {title: "First-cycle friction, times the design's", value: 2, cite: AISI appendix A}
  least_friction_cycles: {title: Least cycles of sliding, value: 100, cite: AISI appendix A}
  tested_modulus_tolerance: {title: Tolerance on the measured shear modulus, value: 15%, cite: AISI appendix A}
  cold_stiffness_limit: {title: Greatest cold stiffening, value: 4, cite: AISI appendix A}
  proof_load_share: {title: Proof load as a share of the service load, value: 150%, cite: AISI appendix A}
  least_proof_holds: {title: Least holds of the proof load, value: 2, cite: AISI appendix A}
  least_proof_time: {title: Least time of each hold, value: 5 min, cite: AISI appendix A}
  least_long_hold: {title: Least time of the long hold, value: 15 h, cite: AISI appendix A}

not_needed:
  untested_types:
    inputs: [measured_shear_modulus]
    when: type in ("cotton_duck", "pot")
    cite: AISI appendix A
    reason: The guide sets no limit on it for this type.

quantities:
  has_ptfe:
    title: It slides on PTFE
    formula: slider == "ptfe" or (type in ("spherical", "cylindrical") and curved_surface == "ptfe")

gaps:
  test.scope:
    title: Acceptance tests for a type that the guide leaves out
    cite: AISI appendix A
    when: type in ("disc", "rocker", "roller", "isolation") or type == "sliding_plate" and not has_ptfe
    fix: The guide has no tests for this type. Check its certificates by hand against the contract.

checks:
  test.friction_first:
    title: Friction in the first cycle
    cite: AISI appendix A
    when: has_ptfe
    require: first_cycle_friction <= first_cycle_multiplier * design_friction
    fix: &friction_fix Reject the lot, or design the structure for the measured friction.
  test.friction_later:
    title: Friction in later cycles
    cite: AISI appendix A
    when: has_ptfe
    require: later_cycle_friction <= design_friction
    fix: *friction_fix
  test.friction_cycles:
    title: Cycles in the friction test
    category: detailing
    cite: AISI appendix A
    when: has_ptfe
    require: least_friction_cycles <= friction_cycles
    fix: Repeat the test with enough cycles.
  test.shear_modulus:
    title: Measured shear modulus
    category: detailing
    cite: AISI appendix A
    when: type in ("steel_reinforced", "plain", "fiberglass")
    fix: Reject the lot, or check the design with the measured modulus.
    cases:
      specified:
        when: given(shear_modulus)
        require: >
          (1 - tested_modulus_tolerance) * shear_modulus <= measured_shear_modulus
          <= (1 + tested_modulus_tolerance) * shear_modulus
      hardness: {require: shear_modulus_min <= measured_shear_modulus <= shear_modulus_max}
  test.cold_stiffness:
    title: Stiffness at low temperature
    cite: AISI appendix A
    when: type in ("steel_reinforced", "plain", "fiberglass") and low_temperature_grade in (4, 5)
    require: cold_stiffness_ratio <= cold_stiffness_limit
    fix: Use a compound that suits the climate.
  test.proof_load:
    title: Proof load
    category: detailing
    cite: AISI appendix A
    when: type == "steel_reinforced" or given(proof_load)
    require: proof_load_share * service_load <= proof_load
    fix: Repeat the test at the full proof load.
  test.proof_holds:
    title: Holds of the proof load
    category: detailing
    cite: AISI appendix A
    when: type == "steel_reinforced" or given(proof_holds) or given(proof_hold_time)
    require: least_proof_holds <= proof_holds and least_proof_time <= proof_hold_time
    fix: Hold the load for 5 minutes, release it, and hold it for 5 minutes again.
  test.long_hold:
    title: Long-duration load test
    category: detailing
    cite: AISI appendix A
    when: type == "steel_reinforced" and (given(method) and method == "B" or high_stress)
    require: least_long_hold <= long_hold_time
    fix: Hold the proof load for the full time on a sample of the lot.
  test.method:
    title: A long test that is waived under Method B
    cite: AISI appendix A
    level: question
    when: type == "steel_reinforced" and not given(method) and method == "B" and not high_stress
    fix: These rules design by Method B, which relies on the long test. State `method`, or set `high_stress`.
  test.defects:
    title: No defects under load
    category: detailing
    cite: AISI appendix A
    when: type == "steel_reinforced" or given(defects)
    require: not defects
    fix: Reject the bearing, or the whole lot if the long test showed the defect.
  test.friction_procedure:
    title: How friction was tested
    cite: AISI appendix A
    level: review
    when: has_ptfe
    fix: >
      Confirm specimens from the lot, held at service stress for an hour, then slid 25 mm or more each
      way at 20 °C and about 63 mm a minute; the mean and standard deviation of cycles 6 to 12; and
      cold tests for a cold site. Confirm that the structure was designed for the stated design friction.
  test.elastomer_procedure:
    title: How the elastomer was tested
    cite: AISI appendix A
    level: review
    when: type in ("steel_reinforced", "plain", "fiberglass")
    fix: >
      Confirm random samples for the modulus and any long hold; that any short proof test covered every
      bearing, with a tapered plate for the design rotation; and that modulus and stiffness are not
      both specified. For grades 4 and 5, confirm a brittleness test, and certificates within a year
      of manufacture.
  test.special_components:
    title: Tests of seals and guides
    cite: AISI appendix A
    level: review
    when: type in ("pot", "spherical", "cylindrical")
    fix: Confirm that any tests of seals, guides or a new design were agreed with the maker before production.
  test.unrequired:
    title: A test that was not required, and was not met
    cite: AISI appendix A
    level: caution
    when: >
      cold_stiffness_ratio > cold_stiffness_limit and not low_temperature_grade in (4, 5)
    states: [cold_stiffness_ratio]
    fix: Confirm that the climate does not call for it.
