# Complete designs, the guide's own examples, and what is left to a person. The limits are tried in examples_*.yaml.
# A figure is the guide's where its note says so. The others were calculated apart from this program.
examples:
  # Complete designs that pass
  - name: Steel-reinforced expansion bearing
    design: &steel {units: si, type: steel_reinforced, function: expansion, method: B, length: 300, width: 500, layers: 8,
      layer_thickness: 12, cover_thickness: 6, shim_thickness: 3, shear_modulus: 0.9, dead_load: 800, live_load: 400,
      rotation: 0.01, rotation_live: 0.002, movement: 40, deck_fixed_along: true}
    expect: {verdict: pass, checks: {shear.deformation: pass}, ratios: {shear.deformation: 0.8333}}
  - name: Plain pad
    design: &plain {units: si, type: plain, function: expansion, length: 200, width: 500, thickness: 16, hardness: 60,
      dead_load: 150, live_load: 50, rotation: 0.003, movement: 3}
    expect: {verdict: pass, checks: {stress.shape: pass}, ratios: {stress.shape: 0.9088}}
  - name: Fiberglass pad
    design: &fiberglass {units: si, type: fiberglass, function: expansion, length: 200, width: 400, layers: 4,
      layer_thickness: 12, cover_thickness: 3, hardness: 55, dead_load: 200, live_load: 80, rotation: 0.01, movement: 15}
    expect: {verdict: pass, checks: {stress.shape: pass}, ratios: {stress.shape: 0.9130}}
  - name: Fixed cotton duck pad
    design: &duck {units: si, type: cotton_duck, function: fixed, length: 120, width: 400, thickness: 38, shear_modulus: 2,
      dead_load: 300, live_load: 120, rotation: 0.005, rotation_live: 0.001}
    expect: {verdict: pass, checks: {stability.height: pass}, ratios: {stability.height: 0.9500}}
  - name: PTFE slider on a steel-reinforced bearing
    design: &ptfe {units: si, type: steel_reinforced, function: expansion, method: B, length: 300, width: 500, layers: 6,
      layer_thickness: 12, cover_thickness: 6, shim_thickness: 3, shear_modulus: 0.9, dead_load: 800, live_load: 400,
      rotation: 0.006, rotation_live: 0.002, movement: 150, deck_fixed_along: true, slider: ptfe, ptfe_type: dimpled_lubricated,
      ptfe_confined: true, ptfe_length: 250, ptfe_width: 400, mating_length: 700, temperature_min: -10}
    expect: {verdict: pass, checks: {ptfe.mating_length: pass}, ratios: {ptfe.mating_length: 0.7857}}
  - name: Bronze cylinder under a bronze slider
    design: &bronze {units: si, type: cylindrical, function: expansion, curved_surface: bronze, radius: 300, length: 250,
      width: 400, slider: bronze, bronze_self_lubricating: true, ptfe_length: 250, ptfe_width: 400, dead_load: 900,
      live_load: 400, factored_dead_load: 1125, factored_horizontal_load: 130, rotation: 0.02, movement: 75}
    expect: {verdict: pass, checks: {bronze.stress: pass}, ratios: {bronze.stress: 0.6190}}
  - name: Fixed pot bearing
    design: &pot {units: si, type: pot, function: fixed, pot_diameter: 500, pad_thickness: 36, hardness: 60, ring_type: flat,
      rings: 3, ring_width: 12, ring_thickness: 3, piston_thickness: 35, rim_thickness: 8, rim_clearance: 0.8,
      wall_thickness: 40, base_thickness: 40, seat: concrete, steel_yield: 345, dead_load: 3000, live_load: 1200,
      horizontal_load: 300, rotation: 0.02}
    expect: {verdict: pass, checks: {pot.pad: pass}, ratios: {pot.pad: 0.9250}}
  - name: Fixed spherical bearing
    design: &spherical {units: si, type: spherical, function: fixed, curved_surface: ptfe, ptfe_type: woven, radius: 450,
      diameter: 500, dead_load: 2800, live_load: 1400, factored_dead_load: 3500, factored_horizontal_load: 350, rotation: 0.03,
      temperature_min: -20}
    expect: {verdict: pass, checks: {curved.lateral: pass}, ratios: {curved.lateral: 0.7032}}
  - name: Fixed cylindrical bearing
    design: &cylindrical {units: si, type: cylindrical, function: fixed, curved_surface: ptfe, ptfe_type: unfilled,
      ptfe_confined: true, radius: 350, length: 300, width: 400, dead_load: 1800, live_load: 900, factored_dead_load: 2250,
      factored_horizontal_load: 250, rotation: 0.03, temperature_min: -20}
    expect: {verdict: pass, checks: {curved.lateral: pass}, ratios: {curved.lateral: 0.6790}}
  - {name: "Fixed steel-reinforced bearing", design: {<<: *steel, function: fixed, movement: 0},
     expect: {verdict: pass, checks: {stress.cap: pass}, ratios: {stress.cap: 0.6667}}}
  - {name: "Round plain pad", design: {<<: *plain, length: null, width: null, diameter: 350, rotation: 0.001},
     expect: {verdict: pass, checks: {stress.shape: pass}, ratios: {stress.shape: 0.7711}}}
  - name: Sliding pot bearing
    design: &sliding_pot {<<: *pot, function: expansion, guided: true, movement: 100, slider: ptfe, ptfe_type: dimpled_lubricated,
      ptfe_confined: true, ptfe_diameter: 450, slider_moment: 60000, mating_length: 800, temperature_min: -20}
    expect: {verdict: pass, checks: {ptfe.edge_dead: pass}, ratios: {ptfe.edge_dead: 0.7306}}
  - {name: The same with no guides for its lateral load, design: {<<: *sliding_pot, guided: null},
     expect: {verdict: incomplete, checks: {usual.free: missing}}}

  # The guide's examples
  - name: The guide's plain pad, 200 by 575 mm
    note: The shape factor is printed. The guide accepts this pad without the slip check of its section 3, where 63 kN
      exceeds 40 kN.
    design: &guide_pad {units: si, type: plain, function: expansion, length: 575, width: 200, thickness: 12, hardness: 65,
      dead_load: 200, live_load: 110, rotation: 0, movement: 6}
    expect: {verdict: fail, checks: {stress.shape: pass, shear.deformation: pass, anchorage.slip: fail},
      ratios: {stress.shape: 0.9551, shear.deformation: 1.0000, anchorage.slip: 1.5813}, quantities: {shape_factor: 6.18}}
  - {name: "The guide's plain pad, anchored", design: {<<: *guide_pad, anchored: true},
     expect: {verdict: pass, checks: {anchorage.slip: not_applicable, anchorage.design: review}}}
  - name: The guide's first trial pad, 200 by 300 mm
    note: The shape factor is printed.
    design: {<<: *guide_pad, length: 300}
    expect: {checks: {stress.shape: fail, stress.cap: pass}, ratios: {stress.shape: 2.2636, stress.cap: 0.9394},
      quantities: {shape_factor: 5.00}}
  - name: The guide's steel-reinforced bearing, 14 layers
    note: The quantities are printed, with 9.36 MPa for uplift and 9.86 MPa for edge compression.
    design: &guide_steel {units: si, type: steel_reinforced, function: expansion, length: 475, width: 725, layers: 14,
      layer_thickness: 15, cover_thickness: 3, shim_thickness: 3, shear_modulus_min: 0.7, shear_modulus_max: 0.91,
      dead_load: 2400, live_load: 1200, rotation: 0.015, movement: 100, deck_fixed_along: true}
    expect: {verdict: fail, checks: {rotation.uplift_along: pass, rotation.edge_along: fail, stress.live: pass},
      ratios: {rotation.uplift_along: 0.8947, rotation.edge_along: 1.0605, stress.live: 0.7885}, quantities: {shape_factor: 9.57,
      stress_total: 10.45, stress_live: 3.48, elastomer_thickness: 210}}
  - name: The guide's steel-reinforced bearing, 20 layers
    note: The guide prints 10.77 MPa for buckling across, and shims of 1.88 and 0.63 mm.
    design: {<<: *guide_steel, layers: 20}
    expect: {verdict: pass, checks: {stability.buckling_across: pass, shim.service: pass, shim.fatigue: pass},
      ratios: {stability.buckling_across: 0.9714, shim.service: 0.6272, shim.fatigue: 0.2112}}
  - name: Appendix B, 17 layers of 14 mm
    note: The moduli are printed.
    design: &appendix {<<: *guide_steel, shear_modulus_min: null, shear_modulus_max: null, hardness: 55, layers: 17,
      layer_thickness: 14}
    expect: {verdict: pass, checks: {rotation.edge_along: pass}, ratios: {rotation.edge_along: 0.9893},
      quantities: {shear_modulus_min: 0.690, shear_modulus_max: 0.896}}
  - {name: "Appendix B, 16 layers of 14 mm", design: {<<: *appendix, layers: 16},
     expect: {verdict: fail, checks: {rotation.edge_along: fail}, ratios: {rotation.edge_along: 1.0054}}}
  - name: Appendix B, 16 layers of 13.78 mm
    design: {<<: *appendix, layers: 16, layer_thickness: 13.78}
    expect: {verdict: pass, checks: {rotation.edge_along: pass, rotation.uplift_along: pass},
      ratios: {rotation.edge_along: 0.9984, rotation.uplift_along: 0.9942}}
  - name: Appendix B, 40 layers of 10 mm
    note: The guide needs over 41.6 layers for uplift, and under 40.5 for stability.
    design: {<<: *appendix, layers: 40, layer_thickness: 10}
    expect: {checks: {rotation.uplift_along: fail, stability.buckling_across: pass}, ratios: {rotation.uplift_along: 1.0406,
      stability.buckling_across: 0.9864}}
  - name: Appendix B, 41 layers of 10 mm
    design: {<<: *appendix, layers: 41, layer_thickness: 10}
    expect: {checks: {rotation.uplift_along: fail, stability.buckling_across: fail}, ratios: {rotation.uplift_along: 1.0152,
      stability.buckling_across: 1.0142}}
  - name: Appendix B, 42 layers of 10 mm
    design: {<<: *appendix, layers: 42, layer_thickness: 10}
    expect: {checks: {rotation.uplift_along: pass, stability.buckling_across: fail}, ratios: {rotation.uplift_along: 0.9910,
      stability.buckling_across: 1.0419}}
  - name: The guide's slider with dry PTFE
    note: The quantities are printed.
    design: &guide_slider {<<: *guide_steel, layers: 7, rotation: 0.005, movement: 200, slider: ptfe, ptfe_type: unfilled,
      temperature_min: 20, mating_length: 975}
    expect: {verdict: fail, checks: {shear.deformation: fail, ptfe.edge_total: pass, ptfe.freeboard: pass},
      ratios: {shear.deformation: 1.7960, ptfe.edge_total: 0.5312, ptfe.freeboard: 1.0000},
      quantities: {friction_coefficient: 0.06, friction_force: 216, shear_deformation: 94, stress_dead: 6.97}}
  - name: The guide's slider with lubricated PTFE
    design: {<<: *guide_slider, ptfe_type: dimpled_lubricated}
    expect: {verdict: pass, checks: {shear.deformation: pass}, ratios: {shear.deformation: 0.8224},
      quantities: {friction_coefficient: 0.02753}}
  - name: The guide's lubricated slider at -10 °C
    note: The guide tries it at room temperature only.
    design: {<<: *guide_slider, ptfe_type: dimpled_lubricated, temperature_min: -10}
    expect: {verdict: fail, checks: {shear.deformation: fail}, ratios: {shear.deformation: 1.2704},
      quantities: {shear_deformation: 66.69}}
  - name: The guide's pot bearing
    note: The 34.4 mm is printed. The rim and its clearance are lost from our copy, so those two are ours.
    design: {<<: *pot, pot_diameter: 450, pad_thickness: 30, ring_width: 9, ring_thickness: 2, piston_thickness: 27,
      rim_thickness: 6, rim_clearance: 0.5, wall_thickness: 35, base_thickness: 35, dead_load: 2670, live_load: 1110,
      horizontal_load: 330}
    expect: {verdict: pass, checks: {pot.stress: pass, pot.pad: pass, pot.piston: pass, pot.wall_pressure: pass},
      ratios: {pot.stress: 0.9507, pot.pad: 0.9990, pot.piston: 1.0000, pot.wall_pressure: 0.9841},
      quantities: {pot_lateral_thickness: 34.4}}

  # Gaps
  - {name: "Round steel-reinforced bearing", design: {<<: *steel, length: null, width: null, diameter: 450},
     expect: {verdict: incomplete, checks: {scope.round: gap, stress.cap: not_applicable, shim.service: not_applicable}}}
  - {name: "Disc bearing", design: {units: si, type: disc, function: fixed},
     expect: {verdict: incomplete, checks: {scope.disc: gap}}}
  - {name: "Isolation bearing", design: {units: si, type: isolation, function: expansion},
     expect: {verdict: incomplete, checks: {scope.isolation: gap}}}
  - {name: "Shims with holes", design: {<<: *steel, holes: 2, hole_diameter: 40},
     expect: {verdict: incomplete, checks: {shim.holes: gap}, quantities: {area: 147487, shape_factor: 6.639}}}
  - {name: "Cylinder with cross rotation", design: {<<: *cylindrical, cross_rotation: 0.005},
     expect: {verdict: incomplete, checks: {curved.cross_rotation: gap}}}

  # Review items
  - name: Review of an unanchored pad
    design: *plain
    expect: {checks: {attachment.uplift: review, attachment.jacking: review, attachment.erection: review,
      material.cold: not_applicable, anchorage.design: not_applicable, attachment.bolting: not_applicable,
      attachment.guides: not_applicable, ptfe.details: not_applicable, bronze.details: not_applicable,
      pot.details: not_applicable, curved.details: not_applicable}}
  - {name: "Review of a fixed pad", design: *duck,
     expect: {checks: {anchorage.design: review}}}
  - {name: "Review of a grade 4 elastomer", design: {<<: *steel, low_temperature_grade: 4},
     expect: {verdict: pass, checks: {material.cold: review}}}
  - {name: "No review of a grade 3 elastomer", design: {<<: *steel, low_temperature_grade: 3},
     expect: {checks: {material.cold: not_applicable}}}
  - {name: "Review of a PTFE slider", design: *ptfe,
     expect: {checks: {ptfe.details: review, attachment.guides: review, bronze.details: not_applicable}}}
  - {name: "No guides without a lateral load", design: {<<: *sliding_pot, horizontal_load: 0},
     expect: {checks: {attachment.guides: not_applicable}}}
  - name: Review of a pot
    design: *pot
    expect: {checks: {pot.details: review, attachment.bolting: review, anchorage.design: not_applicable,
      ptfe.details: not_applicable}}
  - {name: "Review of a PTFE sphere", design: *spherical,
     expect: {checks: {curved.details: review, ptfe.details: review, attachment.bolting: review, bronze.details: not_applicable}}}
  - {name: "Review of a bronze cylinder", design: *bronze,
     expect: {checks: {curved.details: review, bronze.details: review, ptfe.details: not_applicable}}}

  # Inputs that have no default
  - {name: "Pad with no elastomer stated", design: {<<: *plain, hardness: null},
     expect: {verdict: incomplete, checks: {stress.shape: missing}}}
  - {name: "Expansion bearing with no movement", design: {<<: *steel, movement: null},
     expect: {verdict: incomplete, checks: {shear.deformation: missing}}}
  - {name: "Slider with no lowest temperature", design: {<<: *ptfe, temperature_min: null},
     expect: {verdict: incomplete, checks: {shear.deformation: missing}}}
  - {name: "Pot with no yield stress", design: {<<: *pot, steel_yield: null},
     expect: {verdict: incomplete, checks: {pot.wall_pressure: missing, pot.rim: missing}}}
  - {name: "Pot with no lateral load stated", design: {<<: *pot, horizontal_load: null},
     expect: {verdict: incomplete, checks: {pot.wall_lateral: missing, pot.rim: missing}}}
  - {name: "Pot with no seat stated", design: {<<: *pot, seat: null},
     expect: {verdict: incomplete, checks: {pot.base: missing}}}
  - {name: "Sliding pot with no moment", design: {<<: *sliding_pot, slider_moment: null},
     expect: {verdict: pass, checks: {ptfe.edge_total: not_applicable, ptfe.edge_review: review}}}
  - {name: "Sphere with no factored dead load", design: {<<: *spherical, factored_dead_load: null},
     expect: {verdict: incomplete, checks: {curved.lateral: missing}}}
  - {name: "Sphere with no lateral load stated", design: {<<: *spherical, factored_horizontal_load: null},
     expect: {verdict: incomplete, checks: {curved.lateral: missing}}}
