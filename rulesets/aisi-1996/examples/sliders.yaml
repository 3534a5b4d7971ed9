# Flat sliders, with each limit tried at, just inside and just outside it.
# The figures were calculated apart from this program.
examples:
  - name: Unfilled sheet of 0.1 m² on a pot
    design: &sheet {units: si, type: pot, function: expansion, slider: ptfe, ptfe_type: unfilled, ptfe_length: 250,
      ptfe_width: 400, slider_moment: 12500, mating_length: 600, movement: 100, dead_load: 700, live_load: 0,
      temperature_min: 20}
    expect: {checks: {slider.required: pass}, quantities: {slider_stress: 7.000, slider_bending_stress: 3.000}}

  # Table II-C
  - {name: "Average dead-load stress, at the limit", design: {<<: *sheet, dead_load: 1400},
     expect: {checks: {ptfe.stress_dead: pass}, ratios: {ptfe.stress_dead: 1.0000}}}
  - {name: "Average dead-load stress, just met", design: {<<: *sheet, dead_load: 1399},
     expect: {checks: {ptfe.stress_dead: pass}, ratios: {ptfe.stress_dead: 0.9993}}}
  - {name: "Average dead-load stress, just missed", design: {<<: *sheet, dead_load: 1401},
     expect: {checks: {ptfe.stress_dead: fail}, ratios: {ptfe.stress_dead: 1.0007}}}
  - {name: "Average total stress, at the limit", design: {<<: *sheet, live_load: 1300},
     expect: {checks: {ptfe.stress_total: pass}, ratios: {ptfe.stress_total: 1.0000}}}
  - {name: "Average total stress, just met", design: {<<: *sheet, live_load: 1298},
     expect: {checks: {ptfe.stress_total: pass}, ratios: {ptfe.stress_total: 0.9990}}}
  - {name: "Average total stress, just missed", design: {<<: *sheet, live_load: 1302},
     expect: {checks: {ptfe.stress_total: fail}, ratios: {ptfe.stress_total: 1.0010}}}
  - {name: "Edge dead-load stress, at the limit", design: {<<: *sheet, dead_load: 1500},
     expect: {checks: {ptfe.edge_dead: pass}, ratios: {ptfe.edge_dead: 1.0000}}}
  - {name: "Edge dead-load stress, just met", design: {<<: *sheet, dead_load: 1498},
     expect: {checks: {ptfe.edge_dead: pass}, ratios: {ptfe.edge_dead: 0.9989}}}
  - {name: "Edge dead-load stress, just missed", design: {<<: *sheet, dead_load: 1502},
     expect: {checks: {ptfe.edge_dead: fail}, ratios: {ptfe.edge_dead: 1.0011}}}
  - {name: "Edge total stress, at the limit", design: {<<: *sheet, live_load: 1500},
     expect: {checks: {ptfe.edge_total: pass}, ratios: {ptfe.edge_total: 1.0000}}}
  - {name: "Edge total stress, just met", design: {<<: *sheet, live_load: 1497},
     expect: {checks: {ptfe.edge_total: pass}, ratios: {ptfe.edge_total: 0.9988}}}
  - {name: "Edge total stress, just missed", design: {<<: *sheet, live_load: 1502},
     expect: {checks: {ptfe.edge_total: fail}, ratios: {ptfe.edge_total: 1.0008}}}
  - name: Limits of dimpled PTFE
    design: {<<: *sheet, ptfe_type: dimpled_lubricated, dead_load: 2900, live_load: 1600}
    expect: {checks: {ptfe.stress_dead: fail, ptfe.stress_total: fail, ptfe.edge_dead: fail, ptfe.edge_total: fail},
      ratios: {ptfe.stress_dead: 2.0714, ptfe.stress_total: 2.2500, ptfe.edge_dead: 1.7778, ptfe.edge_total: 1.9200}}
  - name: Limits of filled PTFE
    design: {<<: *sheet, ptfe_type: filled, dead_load: 2900, live_load: 1600}
    expect: {checks: {ptfe.stress_dead: fail, ptfe.stress_total: fail, ptfe.edge_dead: pass, ptfe.edge_total: pass},
      ratios: {ptfe.stress_dead: 1.0357, ptfe.stress_total: 1.1250, ptfe.edge_dead: 0.9143, ptfe.edge_total: 0.8727}}
  - name: Limits of confined unfilled PTFE
    design: {<<: *sheet, ptfe_confined: true, dead_load: 2900, live_load: 1600}
    expect: {checks: {ptfe.stress_dead: pass, ptfe.stress_total: fail, ptfe.edge_dead: pass, ptfe.edge_total: pass},
      ratios: {ptfe.stress_dead: 0.9667, ptfe.stress_total: 1.1250, ptfe.edge_dead: 0.9143, ptfe.edge_total: 0.8727}}
  - name: Limits of confined filled PTFE
    design: {<<: *sheet, ptfe_type: filled, ptfe_confined: true, dead_load: 2900, live_load: 1600}
    expect: {checks: {ptfe.stress_dead: pass, ptfe.stress_total: fail, ptfe.edge_dead: pass, ptfe.edge_total: pass},
      ratios: {ptfe.stress_dead: 0.9667, ptfe.stress_total: 1.1250, ptfe.edge_dead: 0.9143, ptfe.edge_total: 0.8727}}
  - name: Limits of woven PTFE
    design: {<<: *sheet, ptfe_type: woven, dead_load: 2900, live_load: 1600}
    expect: {checks: {ptfe.stress_dead: pass, ptfe.stress_total: fail, ptfe.edge_dead: pass, ptfe.edge_total: pass},
      ratios: {ptfe.stress_dead: 0.9667, ptfe.stress_total: 1.1250, ptfe.edge_dead: 0.9143, ptfe.edge_total: 0.8727}}
  - name: Limits of reinforced woven PTFE
    design: {<<: *sheet, ptfe_type: reinforced_woven, dead_load: 2900, live_load: 1600}
    expect: {checks: {ptfe.stress_dead: pass, ptfe.stress_total: pass, ptfe.edge_dead: pass, ptfe.edge_total: pass},
      ratios: {ptfe.stress_dead: 0.8286, ptfe.stress_total: 0.9000, ptfe.edge_dead: 0.8000, ptfe.edge_total: 0.7385}}
  - name: Round sheet with a negative moment
    design: {<<: *sheet, ptfe_length: null, ptfe_width: null, ptfe_diameter: 300, slider_moment: -25000}
    expect: {checks: {ptfe.edge_dead: fail}, ratios: {ptfe.edge_dead: 1.0741}, quantities: {slider_bending_stress: 9.431}}

  # Table II-B: the middle of each cell, which rests on its four corners
  - name: Friction, dimpled, 5.25 MPa, 5 °C
    design: {<<: *sheet, ptfe_type: dimpled_lubricated, dead_load: 525, temperature_min: 5}
    expect: {quantities: {friction_coefficient: 0.04375}}
  - name: Friction, dimpled, 17.5 MPa, 5 °C
    design: {<<: *sheet, ptfe_type: dimpled_lubricated, dead_load: 1750, temperature_min: 5}
    expect: {quantities: {friction_coefficient: 0.02875}}
  - name: Friction, dimpled, 5.25 MPa, -27.5 °C
    design: {<<: *sheet, ptfe_type: dimpled_lubricated, dead_load: 525, temperature_min: -27.5}
    expect: {quantities: {friction_coefficient: 0.07000}}
  - name: Friction, dimpled, 17.5 MPa, -27.5 °C
    design: {<<: *sheet, ptfe_type: dimpled_lubricated, dead_load: 1750, temperature_min: -27.5}
    expect: {quantities: {friction_coefficient: 0.04500}}
  - {name: "Friction, unfilled, 5.25 MPa, 5 °C", design: {<<: *sheet, dead_load: 525, temperature_min: 5},
     expect: {quantities: {friction_coefficient: 0.1325}}}
  - {name: "Friction, unfilled, 17.5 MPa, 5 °C", design: {<<: *sheet, dead_load: 1750, temperature_min: 5},
     expect: {quantities: {friction_coefficient: 0.07750}}}
  - {name: "Friction, unfilled, 5.25 MPa, -27.5 °C", design: {<<: *sheet, dead_load: 525, temperature_min: -27.5},
     expect: {quantities: {friction_coefficient: 0.1900}}}
  - {name: "Friction, unfilled, 17.5 MPa, -27.5 °C", design: {<<: *sheet, dead_load: 1750, temperature_min: -27.5},
     expect: {quantities: {friction_coefficient: 0.1150}}}
  - {name: "Friction, filled, 5.25 MPa, 5 °C", design: {<<: *sheet, ptfe_type: filled, dead_load: 525, temperature_min: 5},
     expect: {quantities: {friction_coefficient: 0.2925}}}
  - {name: "Friction, filled, 17.5 MPa, 5 °C", design: {<<: *sheet, ptfe_type: filled, dead_load: 1750, temperature_min: 5},
     expect: {quantities: {friction_coefficient: 0.1500}}}
  - name: Friction, filled, 5.25 MPa, -27.5 °C
    design: {<<: *sheet, ptfe_type: filled, dead_load: 525, temperature_min: -27.5}
    expect: {quantities: {friction_coefficient: 0.4900}}
  - name: Friction, filled, 17.5 MPa, -27.5 °C
    design: {<<: *sheet, ptfe_type: filled, dead_load: 1750, temperature_min: -27.5}
    expect: {quantities: {friction_coefficient: 0.3125}}
  - {name: "Friction, woven, 5.25 MPa, 5 °C", design: {<<: *sheet, ptfe_type: woven, dead_load: 525, temperature_min: 5},
     expect: {quantities: {friction_coefficient: 0.1325}}}
  - {name: "Friction, woven, 17.5 MPa, 5 °C", design: {<<: *sheet, ptfe_type: woven, dead_load: 1750, temperature_min: 5},
     expect: {quantities: {friction_coefficient: 0.08375}}}
  - {name: "Friction, woven, 5.25 MPa, -27.5 °C", design: {<<: *sheet, ptfe_type: woven, dead_load: 525, temperature_min: -27.5},
     expect: {quantities: {friction_coefficient: 0.1900}}}
  - {name: "Friction, woven, 17.5 MPa, -27.5 °C", design: {<<: *sheet, ptfe_type: woven, dead_load: 1750, temperature_min: -27.5},
     expect: {quantities: {friction_coefficient: 0.1150}}}

  # Table II-B: on an entry, off centre, and past its edges
  - {name: "Friction on an entry", design: {<<: *sheet, ptfe_type: filled, dead_load: 1400, temperature_min: -10},
     expect: {quantities: {friction_coefficient: 0.2500, friction_force: 350.0}}}
  - {name: "Friction off centre", design: {<<: *sheet, ptfe_type: filled, dead_load: 900, temperature_min: 10},
     expect: {quantities: {friction_coefficient: 0.1981, friction_force: 178.3}}}
  - {name: "Friction below 3.5 MPa", design: {<<: *sheet, ptfe_type: filled, dead_load: 200},
     expect: {quantities: {friction_coefficient: 0.2400, friction_force: 48.00}}}
  - {name: "Friction above 21 MPa", design: {<<: *sheet, ptfe_type: filled, dead_load: 3000},
     expect: {quantities: {friction_coefficient: 0.06000, friction_force: 180.0}}}
  - {name: "Friction above 20 °C", design: {<<: *sheet, ptfe_type: filled, temperature_min: 35},
     expect: {quantities: {friction_coefficient: 0.1700, friction_force: 119.0}}}
  - {name: "Friction below -45 °C", design: {<<: *sheet, ptfe_type: filled, temperature_min: -55},
     expect: {quantities: {friction_coefficient: 0.5500, friction_force: 385.0}}}
  - {name: "Friction of reinforced woven", design: {<<: *sheet, ptfe_type: reinforced_woven, dead_load: 2100},
     expect: {quantities: {friction_coefficient: 0.04500, friction_force: 94.50}}}

  # Mating plate
  - {name: "Mating length, at the limit", design: {<<: *sheet, mating_length: 450},
     expect: {checks: {ptfe.mating_length: pass}, ratios: {ptfe.mating_length: 1.0000}}}
  - {name: "Mating length, just met", design: {<<: *sheet, mating_length: 450.5},
     expect: {checks: {ptfe.mating_length: pass}, ratios: {ptfe.mating_length: 0.9989}}}
  - {name: "Mating length, just missed", design: {<<: *sheet, mating_length: 449.6},
     expect: {checks: {ptfe.mating_length: fail}, ratios: {ptfe.mating_length: 1.0009}}}
  - {name: "Mating width, at the limit", design: {<<: *sheet, cross_movement: -25, mating_width: 450},
     expect: {checks: {ptfe.mating_width: pass}, ratios: {ptfe.mating_width: 1.0000}}}
  - {name: "Mating width, just met", design: {<<: *sheet, cross_movement: -25, mating_width: 450.5},
     expect: {checks: {ptfe.mating_width: pass}, ratios: {ptfe.mating_width: 0.9989}}}
  - {name: "Mating width, just missed", design: {<<: *sheet, cross_movement: -25, mating_width: 449.6},
     expect: {checks: {ptfe.mating_width: fail}, ratios: {ptfe.mating_width: 1.0009}}}
  - {name: "Freeboard, at the limit", design: {<<: *sheet, movement: -100, mating_length: 550},
     expect: {checks: {ptfe.freeboard: pass}, ratios: {ptfe.freeboard: 1.0000}}}
  - {name: "Freeboard, just met", design: {<<: *sheet, movement: -100, mating_length: 550.6},
     expect: {checks: {ptfe.freeboard: pass}, ratios: {ptfe.freeboard: 0.9989}}}
  - {name: "Freeboard, just missed", design: {<<: *sheet, movement: -100, mating_length: 549.5},
     expect: {checks: {ptfe.freeboard: warn}, ratios: {ptfe.freeboard: 1.0009}}}
  - {name: "Freeboard across, at the limit", design: {<<: *sheet, cross_movement: 25, mating_width: 550},
     expect: {checks: {ptfe.freeboard: pass}}}
  - {name: "Freeboard across, just met", design: {<<: *sheet, cross_movement: 25, mating_width: 550.6},
     expect: {checks: {ptfe.freeboard: pass}}}
  - {name: "Freeboard across, just missed", design: {<<: *sheet, cross_movement: 25, mating_width: 549.5},
     expect: {checks: {ptfe.freeboard: warn}}}
  - {name: "Freeboard across, but not along", design: {<<: *sheet, cross_movement: 25, mating_width: 600, mating_length: 500},
     expect: {checks: {ptfe.freeboard: warn}}}
  - {name: "No width is needed without a cross movement", design: *sheet,
     expect: {checks: {ptfe.mating_width: not_applicable}}}
  - {name: "A plate narrower than its sheet", design: {<<: *sheet, mating_width: 390},
     expect: {checks: {ptfe.mating_width: fail}}}

  # Bronze
  - name: Bronze plate on a pot
    design: &bronze {<<: *sheet, slider: bronze, ptfe_type: null, slider_moment: null}
    expect: {checks: {ptfe.stress_total: not_applicable}, quantities: {friction_coefficient: 0.4000, friction_force: 280.0}}
  - {name: "Self-lubricating bronze", design: {<<: *bronze, bronze_self_lubricating: true},
     expect: {quantities: {friction_coefficient: 0.1000, friction_force: 70.00}}}
  - {name: "Stress on bronze, at the limit", design: {<<: *bronze, live_load: 1400},
     expect: {checks: {bronze.stress: pass}, ratios: {bronze.stress: 1.0000}}}
  - {name: "Stress on bronze, just met", design: {<<: *bronze, live_load: 1398},
     expect: {checks: {bronze.stress: pass}, ratios: {bronze.stress: 0.9990}}}
  - {name: "Stress on bronze, just missed", design: {<<: *bronze, live_load: 1402},
     expect: {checks: {bronze.stress: fail}, ratios: {bronze.stress: 1.0010}}}

  # Where a slider is needed
  - {name: "Expansion pot with no slider", design: &bare_pot {units: si, type: pot, function: expansion, movement: 100},
     expect: {checks: {slider.required: fail}}}
  - {name: "Fixed pot that moves", design: {<<: *bare_pot, function: fixed},
     expect: {checks: {slider.required: fail}}}
  - {name: "Fixed pot that stays put", design: {<<: *bare_pot, function: fixed, movement: 0},
     expect: {checks: {slider.required: not_applicable}}}
  - {name: "Expansion sphere with no slider", design: {units: si, type: spherical, function: expansion},
     expect: {checks: {slider.required: fail}}}

  # On an elastomeric bearing
  - name: The sheet covers the pad, which shears until it slides
    design: &pad {units: si, type: steel_reinforced, function: expansion, length: 300, width: 500, layers: 6,
      layer_thickness: 12, cover_thickness: 6, shim_thickness: 3, shear_modulus: 0.9, dead_load: 800, live_load: 400,
      rotation: 0.006, movement: 150, deck_fixed_along: true, slider: ptfe, ptfe_type: dimpled_lubricated, ptfe_confined: true,
      mating_length: 700, temperature_min: -10}
    expect: {verdict: pass, quantities: {slider_stress: 8.000, shear_deformation: 28.34, slider_moment: 15450,
      slider_bending_stress: 2.060}}
  - {name: "A short movement never slides", design: {<<: *pad, movement: 10},
     expect: {quantities: {shear_deformation: 10.00}}}
  - {name: "Shear takes the least modulus, moment the greatest", design: {<<: *pad, shear_modulus: null, hardness: 55},
     expect: {quantities: {shear_deformation: 36.97, slider_moment: 15381}}}
  - {name: "Rotation about both axes adds at the corner", design: {<<: *pad, cross_rotation: -0.002},
     expect: {checks: {ptfe.edge_total: pass}, ratios: {ptfe.edge_total: 0.2037}, quantities: {slider_bending_stress: 3.204}}}
  - name: Round sheet on a round pad takes the resultant
    design: &round_pad {<<: *pad, type: fiberglass, length: null, width: null, diameter: 400, cross_rotation: 0.008,
      dead_load: 400, live_load: 100}
    expect: {quantities: {slider_stress: 3.979, slider_bending_stress: 5.208}}
  - name: Narrow sheet on a round pad bends about its weak axis
    design: {<<: *round_pad, rotation: 0, ptfe_length: 300, ptfe_width: 150}
    expect: {checks: {ptfe.edge_dead: pass}, ratios: {ptfe.edge_dead: 0.9189}, quantities: {slider_bending_stress: 23.27}}
