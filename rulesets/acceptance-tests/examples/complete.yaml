# Test certificates, with each limit tried at, just inside and just outside it.
# The figures were calculated apart from this program.
examples:
  # Complete designs and certificates that pass
  - name: Steel-reinforced bearing
    design: &steel {units: si, type: steel_reinforced, function: expansion, method: B, length: 300, width: 500, layers: 8,
      layer_thickness: 12, cover_thickness: 6, shim_thickness: 3, shear_modulus: 0.9, dead_load: 800, live_load: 400,
      rotation: 0.01, rotation_live: 0.002, movement: 40, deck_fixed_along: true, low_temperature_grade: 4,
      measured_shear_modulus: 0.95, cold_stiffness_ratio: 2.5, proof_load: 1900, proof_holds: 2, proof_hold_time: 6,
      long_hold_time: 16, defects: false}
    expect: {verdict: pass, checks: {test.elastomer_procedure: review, test.friction_first: not_applicable,
      test.friction_procedure: not_applicable, test.special_components: not_applicable}}
  - name: Plain pad
    design: &plain {units: si, type: plain, function: expansion, length: 200, width: 500, thickness: 16, hardness: 60,
      dead_load: 150, live_load: 50, rotation: 0.003, movement: 3, low_temperature_grade: 3, measured_shear_modulus: 1.1}
    expect: {verdict: pass, checks: {test.proof_load: not_applicable, test.long_hold: not_applicable,
      test.defects: not_applicable}}
  - name: Fiberglass pad
    design: &fiberglass {units: si, type: fiberglass, function: expansion, length: 200, width: 400, layers: 4,
      layer_thickness: 12, cover_thickness: 3, hardness: 55, dead_load: 200, live_load: 80, rotation: 0.01, movement: 15,
      low_temperature_grade: 3, measured_shear_modulus: 0.8}
    expect: {verdict: pass, checks: {test.shear_modulus: pass}}
  - name: Cotton duck pad
    design: &duck {units: si, type: cotton_duck, function: fixed, length: 120, width: 400, thickness: 38, shear_modulus: 2,
      dead_load: 300, live_load: 120, rotation: 0.005, rotation_live: 0.001}
    expect: {verdict: pass, checks: {test.shear_modulus: not_applicable, test.elastomer_procedure: not_applicable}}
  - name: PTFE slider on a steel-reinforced bearing
    design: &ptfe {units: si, type: steel_reinforced, function: expansion, method: B, length: 300, width: 500, layers: 6,
      layer_thickness: 12, cover_thickness: 6, shim_thickness: 3, shear_modulus: 0.9, dead_load: 800, live_load: 400,
      rotation: 0.006, rotation_live: 0.002, movement: 150, deck_fixed_along: true, slider: ptfe, ptfe_type: dimpled_lubricated,
      ptfe_confined: true, ptfe_length: 250, ptfe_width: 400, mating_length: 700, temperature_min: -10, low_temperature_grade: 4,
      measured_shear_modulus: 0.95, cold_stiffness_ratio: 2.5, proof_load: 1900, proof_holds: 2, proof_hold_time: 6,
      long_hold_time: 16, defects: false, design_friction: 0.04, first_cycle_friction: 0.05, later_cycle_friction: 0.03,
      friction_cycles: 120}
    expect: {verdict: pass, checks: {test.friction_procedure: review}}
  - name: Pot bearing
    design: &pot {units: si, type: pot, function: fixed, pot_diameter: 500, pad_thickness: 36, hardness: 60, ring_type: flat,
      rings: 3, ring_width: 12, ring_thickness: 3, piston_thickness: 35, rim_thickness: 8, rim_clearance: 0.8,
      wall_thickness: 40, base_thickness: 40, seat: concrete, steel_yield: 345, dead_load: 3000, live_load: 1200,
      horizontal_load: 300, rotation: 0.02}
    expect: {verdict: pass, checks: {test.special_components: review, test.shear_modulus: not_applicable,
      test.friction_first: not_applicable}}
  - name: Spherical bearing
    design: &spherical {units: si, type: spherical, function: fixed, curved_surface: ptfe, ptfe_type: woven, radius: 450,
      diameter: 500, dead_load: 2800, live_load: 1400, factored_dead_load: 3500, factored_horizontal_load: 350, rotation: 0.03,
      temperature_min: -20, design_friction: 0.1, first_cycle_friction: 0.08, later_cycle_friction: 0.05, friction_cycles: 100}
    expect: {verdict: pass, checks: {test.friction_later: pass, test.special_components: review}}
  - name: Cylindrical bearing
    design: &cylindrical {units: si, type: cylindrical, function: fixed, curved_surface: ptfe, ptfe_type: unfilled,
      ptfe_confined: true, radius: 350, length: 300, width: 400, dead_load: 1800, live_load: 900, factored_dead_load: 2250,
      factored_horizontal_load: 250, rotation: 0.03, temperature_min: -20, design_friction: 0.1, first_cycle_friction: 0.08,
      later_cycle_friction: 0.05, friction_cycles: 100}
    expect: {verdict: pass, checks: {test.friction_later: pass}}
  - name: Bronze cylinder under a bronze slider
    design: &bronze {units: si, type: cylindrical, function: expansion, curved_surface: bronze, radius: 300, length: 250,
      width: 400, slider: bronze, bronze_self_lubricating: true, ptfe_length: 250, ptfe_width: 400, dead_load: 900,
      live_load: 400, factored_dead_load: 1125, factored_horizontal_load: 130, rotation: 0.02, movement: 75}
    expect: {verdict: pass, checks: {test.friction_first: not_applicable}}

  # Friction
  - {name: "First cycle, at the limit", design: {<<: *ptfe, first_cycle_friction: 0.08},
     expect: {checks: {test.friction_first: pass}, ratios: {test.friction_first: 1.000}}}
  - {name: "First cycle, just met", design: {<<: *ptfe, first_cycle_friction: 0.07992},
     expect: {checks: {test.friction_first: pass}, ratios: {test.friction_first: 0.999}}}
  - {name: "First cycle, just missed", design: {<<: *ptfe, first_cycle_friction: 0.08008},
     expect: {checks: {test.friction_first: fail}, ratios: {test.friction_first: 1.001}}}
  - {name: "Later cycles, at the limit", design: {<<: *ptfe, later_cycle_friction: 0.04},
     expect: {checks: {test.friction_later: pass}, ratios: {test.friction_later: 1.000}}}
  - {name: "Later cycles, just met", design: {<<: *ptfe, later_cycle_friction: 0.03996},
     expect: {checks: {test.friction_later: pass}, ratios: {test.friction_later: 0.999}}}
  - {name: "Later cycles, just missed", design: {<<: *ptfe, later_cycle_friction: 0.04004},
     expect: {checks: {test.friction_later: fail}, ratios: {test.friction_later: 1.001}}}
  - {name: "99 cycles", design: {<<: *ptfe, friction_cycles: 99},
     expect: {checks: {test.friction_cycles: fail}}}
  - {name: "100 cycles", design: {<<: *ptfe, friction_cycles: 100},
     expect: {checks: {test.friction_cycles: pass}}}
  - {name: "101 cycles", design: {<<: *ptfe, friction_cycles: 101},
     expect: {checks: {test.friction_cycles: pass}}}
  - {name: "No design friction stated", design: {<<: *ptfe, design_friction: null},
     expect: {verdict: incomplete, checks: {test.friction_later: missing}}}

  # Shear modulus
  - {name: "15% under the specified modulus, at the limit", design: {<<: *steel, measured_shear_modulus: 0.765},
     expect: {checks: {test.shear_modulus: pass}, ratios: {test.shear_modulus: 1.000}}}
  - {name: "15% under the specified modulus, just met", design: {<<: *steel, measured_shear_modulus: 0.765765},
     expect: {checks: {test.shear_modulus: pass}, ratios: {test.shear_modulus: 0.999}}}
  - {name: "15% under the specified modulus, just missed", design: {<<: *steel, measured_shear_modulus: 0.764235},
     expect: {checks: {test.shear_modulus: fail}, ratios: {test.shear_modulus: 1.001}}}
  - {name: "15% over the specified modulus, at the limit", design: {<<: *steel, measured_shear_modulus: 1.035},
     expect: {checks: {test.shear_modulus: pass}, ratios: {test.shear_modulus: 1.000}}}
  - {name: "15% over the specified modulus, just met", design: {<<: *steel, measured_shear_modulus: 1.033965},
     expect: {checks: {test.shear_modulus: pass}, ratios: {test.shear_modulus: 0.999}}}
  - {name: "15% over the specified modulus, just missed", design: {<<: *steel, measured_shear_modulus: 1.036035},
     expect: {checks: {test.shear_modulus: fail}, ratios: {test.shear_modulus: 1.001}}}
  - {name: "Least modulus for hardness 55, at the limit", design: {<<: *fiberglass, measured_shear_modulus: 0.69},
     expect: {checks: {test.shear_modulus: pass}, ratios: {test.shear_modulus: 1.000}}}
  - {name: "Least modulus for hardness 55, just met", design: {<<: *fiberglass, measured_shear_modulus: 0.69069},
     expect: {checks: {test.shear_modulus: pass}, ratios: {test.shear_modulus: 0.999}}}
  - {name: "Least modulus for hardness 55, just missed", design: {<<: *fiberglass, measured_shear_modulus: 0.68931},
     expect: {checks: {test.shear_modulus: fail}, ratios: {test.shear_modulus: 1.001}}}
  - {name: "Greatest modulus for hardness 55, at the limit", design: {<<: *fiberglass, measured_shear_modulus: 0.896},
     expect: {checks: {test.shear_modulus: pass}, ratios: {test.shear_modulus: 1.000}}}
  - {name: "Greatest modulus for hardness 55, just met", design: {<<: *fiberglass, measured_shear_modulus: 0.895104},
     expect: {checks: {test.shear_modulus: pass}, ratios: {test.shear_modulus: 0.999}}}
  - {name: "Greatest modulus for hardness 55, just missed", design: {<<: *fiberglass, measured_shear_modulus: 0.896896},
     expect: {checks: {test.shear_modulus: fail}, ratios: {test.shear_modulus: 1.001}}}
  - {name: "A specified modulus outranks the hardness", design: {<<: *steel, hardness: 55, measured_shear_modulus: 0.7},
     expect: {checks: {test.shear_modulus: fail}}}

  # Cold
  - {name: "Cold stiffening, at the limit", design: {<<: *steel, cold_stiffness_ratio: 4},
     expect: {checks: {test.cold_stiffness: pass}, ratios: {test.cold_stiffness: 1.000}}}
  - {name: "Cold stiffening, just met", design: {<<: *steel, cold_stiffness_ratio: 3.996},
     expect: {checks: {test.cold_stiffness: pass}, ratios: {test.cold_stiffness: 0.999}}}
  - {name: "Cold stiffening, just missed", design: {<<: *steel, cold_stiffness_ratio: 4.004},
     expect: {checks: {test.cold_stiffness: fail}, ratios: {test.cold_stiffness: 1.001}}}
  - {name: "Grade 5 is tested", design: {<<: *steel, low_temperature_grade: 5, cold_stiffness_ratio: 5},
     expect: {checks: {test.cold_stiffness: fail}}}
  - {name: "Grade 3 is not tested", design: {<<: *steel, low_temperature_grade: 3, cold_stiffness_ratio: 5},
     expect: {checks: {test.cold_stiffness: not_applicable}}}
  - {name: "No grade stated", design: {<<: *steel, low_temperature_grade: null},
     expect: {verdict: incomplete, checks: {test.cold_stiffness: missing}}}

  # Load tests
  - {name: "Proof load, at the limit", design: {<<: *steel, proof_load: 1800},
     expect: {checks: {test.proof_load: pass}, ratios: {test.proof_load: 1.000}}}
  - {name: "Proof load, just met", design: {<<: *steel, proof_load: 1801.8},
     expect: {checks: {test.proof_load: pass}, ratios: {test.proof_load: 0.999}}}
  - {name: "Proof load, just missed", design: {<<: *steel, proof_load: 1798.2},
     expect: {checks: {test.proof_load: fail}, ratios: {test.proof_load: 1.001}}}
  - {name: "Time of each hold, at the limit", design: {<<: *steel, proof_hold_time: 5},
     expect: {checks: {test.proof_holds: pass}}}
  - {name: "Time of each hold, just met", design: {<<: *steel, proof_hold_time: 5.005},
     expect: {checks: {test.proof_holds: pass}}}
  - {name: "Time of each hold, just missed", design: {<<: *steel, proof_hold_time: 4.995},
     expect: {checks: {test.proof_holds: fail}}}
  - {name: "One hold only", design: {<<: *steel, proof_holds: 1},
     expect: {checks: {test.proof_holds: fail}}}
  - {name: "Long hold, at the limit", design: {<<: *steel, long_hold_time: 15},
     expect: {checks: {test.long_hold: pass}, ratios: {test.long_hold: 1.000}}}
  - {name: "Long hold, just met", design: {<<: *steel, long_hold_time: 15.015},
     expect: {checks: {test.long_hold: pass}, ratios: {test.long_hold: 0.999}}}
  - {name: "Long hold, just missed", design: {<<: *steel, long_hold_time: 14.985},
     expect: {checks: {test.long_hold: fail}, ratios: {test.long_hold: 1.001}}}
  - {name: "No long hold below high stress", design: {<<: *steel, method: A, high_stress: false, long_hold_time: null},
     expect: {verdict: pass, checks: {test.long_hold: not_applicable}}}
  - {name: "High stress is never assumed away", design: {<<: *steel, method: null, long_hold_time: null},
     expect: {verdict: incomplete, checks: {test.long_hold: missing}}}
  - {name: "No defects", design: *steel,
     expect: {checks: {test.defects: pass}}}
  - {name: "A defect under load", design: {<<: *steel, defects: true},
     expect: {verdict: fail, checks: {test.defects: fail}}}
  - {name: "Defects not reported", design: {<<: *steel, defects: null},
     expect: {verdict: incomplete, checks: {test.defects: missing}}}

  # Types that the guide leaves out
  - {name: A disc, design: {units: si, type: disc}, expect: {checks: {test.scope: gap}}}
  - {name: A bronze plate, design: {units: si, type: sliding_plate, slider: bronze}, expect: {checks: {test.scope: gap}}}
  - {name: A PTFE plate has the friction tests, design: {units: si, type: sliding_plate, slider: ptfe},
     expect: {checks: {test.scope: not_applicable, test.friction_first: missing}}}
