# Plain, fiberglass and cotton duck pads, with each limit tried at, just inside and just outside it.
# The figures were calculated apart from this program.
examples:
  # Plain pads
  - name: Plain pad, 200 by 300 mm
    design: &plain {units: si, type: plain, thickness: 10, function: expansion, length: 200, width: 300, shear_modulus: 0.8,
      dead_load: 90, live_load: 30, rotation: 0, movement: 2}
    expect: {verdict: pass, quantities: {shape_factor: 6.000, elastomer_thickness: 10.00, total_height: 10.00}}
  - {name: "Plain stress for its shape, at the limit", design: {<<: *plain, dead_load: 128.4},
     expect: {checks: {stress.shape: pass}, ratios: {stress.shape: 1.0000}}}
  - {name: "Plain stress for its shape, just met", design: {<<: *plain, dead_load: 128.2},
     expect: {checks: {stress.shape: pass}, ratios: {stress.shape: 0.9987}}}
  - {name: "Plain stress for its shape, just missed", design: {<<: *plain, dead_load: 128.6},
     expect: {checks: {stress.shape: fail}, ratios: {stress.shape: 1.0013}}}
  - {name: "Plain greatest stress, at the limit", design: {<<: *plain, dead_load: 300},
     expect: {checks: {stress.cap: pass}, ratios: {stress.cap: 1.0000}}}
  - {name: "Plain greatest stress, just met", design: {<<: *plain, dead_load: 299.7},
     expect: {checks: {stress.cap: pass}, ratios: {stress.cap: 0.9991}}}
  - {name: "Plain greatest stress, just missed", design: {<<: *plain, dead_load: 300.3},
     expect: {checks: {stress.cap: fail}, ratios: {stress.cap: 1.0009}}}
  - {name: "Plain shear, at the limit", design: {<<: *plain, movement: 5},
     expect: {checks: {shear.deformation: pass}, ratios: {shear.deformation: 1.0000}}}
  - {name: "Plain shear, just met", design: {<<: *plain, movement: 4.995},
     expect: {checks: {shear.deformation: pass}, ratios: {shear.deformation: 0.9990}}}
  - {name: "Plain shear, just missed", design: {<<: *plain, movement: 5.005},
     expect: {checks: {shear.deformation: fail}, ratios: {shear.deformation: 1.0010}}}
  - {name: "Plain uplift along, at the limit", design: {<<: *plain, rotation: 0.0020833333333},
     expect: {checks: {rotation.uplift_along: pass}, ratios: {rotation.uplift_along: 1.0000}}}
  - {name: "Plain uplift along, just met", design: {<<: *plain, rotation: 0.002081},
     expect: {checks: {rotation.uplift_along: pass}, ratios: {rotation.uplift_along: 0.9989}}}
  - {name: "Plain uplift along, just missed", design: {<<: *plain, rotation: 0.002085},
     expect: {checks: {rotation.uplift_along: fail}, ratios: {rotation.uplift_along: 1.0008}}}
  - {name: "Plain uplift across, at the limit", design: {<<: *plain, cross_rotation: 0.00092592592593},
     expect: {checks: {rotation.uplift_across: pass}, ratios: {rotation.uplift_across: 1.0000}}}
  - {name: "Plain uplift across, just met", design: {<<: *plain, cross_rotation: 0.000925},
     expect: {checks: {rotation.uplift_across: pass}, ratios: {rotation.uplift_across: 0.9990}}}
  - {name: "Plain uplift across, just missed", design: {<<: *plain, cross_rotation: 0.000927},
     expect: {checks: {rotation.uplift_across: fail}, ratios: {rotation.uplift_across: 1.0012}}}
  - {name: "Plain height, at the limit", design: {<<: *plain, length: 400, thickness: 100},
     expect: {checks: {stability.height: pass}, ratios: {stability.height: 1.0000}}}
  - {name: "Plain height, just met", design: {<<: *plain, length: 400, thickness: 99.9},
     expect: {checks: {stability.height: pass}, ratios: {stability.height: 0.9990}}}
  - {name: "Plain height, just missed", design: {<<: *plain, length: 400, thickness: 100.1},
     expect: {checks: {stability.height: fail}, ratios: {stability.height: 1.0010}}}
  - name: Round plain pad
    design: &round_plain {<<: *plain, length: null, width: null, diameter: 400}
    expect: {checks: {rotation.uplift_across: not_applicable}, quantities: {shape_factor: 10.00}}
  - {name: "Round plain uplift, at the limit", design: {<<: *round_plain, rotation: 0.000198943678865},
     expect: {checks: {rotation.uplift_along: pass}, ratios: {rotation.uplift_along: 1.0000}}}
  - {name: "Round plain uplift, just met", design: {<<: *round_plain, rotation: 0.0001987},
     expect: {checks: {rotation.uplift_along: pass}, ratios: {rotation.uplift_along: 0.9988}}}
  - {name: "Round plain uplift, just missed", design: {<<: *round_plain, rotation: 0.0001991},
     expect: {checks: {rotation.uplift_along: fail}, ratios: {rotation.uplift_along: 1.0008}}}
  - {name: "Round plain height, at the limit", design: {<<: *round_plain, thickness: 100},
     expect: {checks: {stability.height: pass}, ratios: {stability.height: 1.0000}}}
  - {name: "Round plain height, just met", design: {<<: *round_plain, thickness: 99.9},
     expect: {checks: {stability.height: pass}, ratios: {stability.height: 0.9990}}}
  - {name: "Round plain height, just missed", design: {<<: *round_plain, thickness: 100.1},
     expect: {checks: {stability.height: fail}, ratios: {stability.height: 1.0010}}}

  # Fiberglass pads
  - name: Fiberglass pad, 200 by 300 mm
    design: &fiberglass {units: si, type: fiberglass, layers: 4, layer_thickness: 10, cover_thickness: 5, function: expansion,
      length: 200, width: 300, shear_modulus: 0.8, dead_load: 90, live_load: 30, rotation: 0, movement: 2}
    expect: {verdict: pass, quantities: {shape_factor: 6.000, elastomer_thickness: 40.00, total_height: 50.00}}
  - {name: "Fiberglass stress for its shape, at the limit", design: {<<: *fiberglass, dead_load: 258},
     expect: {checks: {stress.shape: pass}, ratios: {stress.shape: 1.0000}}}
  - {name: "Fiberglass stress for its shape, just met", design: {<<: *fiberglass, dead_load: 257.7},
     expect: {checks: {stress.shape: pass}, ratios: {stress.shape: 0.9990}}}
  - {name: "Fiberglass stress for its shape, just missed", design: {<<: *fiberglass, dead_load: 258.3},
     expect: {checks: {stress.shape: fail}, ratios: {stress.shape: 1.0010}}}
  - {name: "Fiberglass greatest stress, at the limit", design: {<<: *fiberglass, dead_load: 300},
     expect: {checks: {stress.cap: pass}, ratios: {stress.cap: 1.0000}}}
  - {name: "Fiberglass greatest stress, just met", design: {<<: *fiberglass, dead_load: 299.7},
     expect: {checks: {stress.cap: pass}, ratios: {stress.cap: 0.9991}}}
  - {name: "Fiberglass greatest stress, just missed", design: {<<: *fiberglass, dead_load: 300.3},
     expect: {checks: {stress.cap: fail}, ratios: {stress.cap: 1.0009}}}
  - {name: "Fiberglass shear, at the limit", design: {<<: *fiberglass, movement: 20},
     expect: {checks: {shear.deformation: pass}, ratios: {shear.deformation: 1.0000}}}
  - {name: "Fiberglass shear, just met", design: {<<: *fiberglass, movement: 19.98},
     expect: {checks: {shear.deformation: pass}, ratios: {shear.deformation: 0.9990}}}
  - {name: "Fiberglass shear, just missed", design: {<<: *fiberglass, movement: 20.02},
     expect: {checks: {shear.deformation: fail}, ratios: {shear.deformation: 1.0010}}}
  - {name: "Fiberglass uplift along, at the limit", design: {<<: *fiberglass, rotation: 0.033333333333},
     expect: {checks: {rotation.uplift_along: pass}, ratios: {rotation.uplift_along: 1.0000}}}
  - {name: "Fiberglass uplift along, just met", design: {<<: *fiberglass, rotation: 0.0333},
     expect: {checks: {rotation.uplift_along: pass}, ratios: {rotation.uplift_along: 0.9990}}}
  - {name: "Fiberglass uplift along, just missed", design: {<<: *fiberglass, rotation: 0.03337},
     expect: {checks: {rotation.uplift_along: fail}, ratios: {rotation.uplift_along: 1.0011}}}
  - {name: "Fiberglass uplift across, at the limit", design: {<<: *fiberglass, cross_rotation: 0.014814814815},
     expect: {checks: {rotation.uplift_across: pass}, ratios: {rotation.uplift_across: 1.0000}}}
  - {name: "Fiberglass uplift across, just met", design: {<<: *fiberglass, cross_rotation: 0.0148},
     expect: {checks: {rotation.uplift_across: pass}, ratios: {rotation.uplift_across: 0.9990}}}
  - {name: "Fiberglass uplift across, just missed", design: {<<: *fiberglass, cross_rotation: 0.01483},
     expect: {checks: {rotation.uplift_across: fail}, ratios: {rotation.uplift_across: 1.0010}}}
  - {name: "Fiberglass height, at the limit", design: {<<: *fiberglass, length: 150},
     expect: {checks: {stability.height: pass}, ratios: {stability.height: 1.0000}}}
  - {name: "Fiberglass height, just met", design: {<<: *fiberglass, length: 150.2},
     expect: {checks: {stability.height: pass}, ratios: {stability.height: 0.9987}}}
  - {name: "Fiberglass height, just missed", design: {<<: *fiberglass, length: 149.9},
     expect: {checks: {stability.height: fail}, ratios: {stability.height: 1.0007}}}
  - name: Round fiberglass pad
    design: &round_fiberglass {<<: *fiberglass, length: null, width: null, diameter: 400}
    expect: {checks: {rotation.uplift_across: not_applicable}, quantities: {shape_factor: 10.00}}
  - {name: "Round fiberglass uplift, at the limit", design: {<<: *round_fiberglass, rotation: 0.0031830988618},
     expect: {checks: {rotation.uplift_along: pass}, ratios: {rotation.uplift_along: 1.0000}}}
  - {name: "Round fiberglass uplift, just met", design: {<<: *round_fiberglass, rotation: 0.00318},
     expect: {checks: {rotation.uplift_along: pass}, ratios: {rotation.uplift_along: 0.9990}}}
  - {name: "Round fiberglass uplift, just missed", design: {<<: *round_fiberglass, rotation: 0.003186},
     expect: {checks: {rotation.uplift_along: fail}, ratios: {rotation.uplift_along: 1.0009}}}
  - {name: "Round fiberglass height, at the limit", design: {<<: *round_fiberglass, diameter: 200},
     expect: {checks: {stability.height: pass}, ratios: {stability.height: 1.0000}}}
  - {name: "Round fiberglass height, just met", design: {<<: *round_fiberglass, diameter: 200.2},
     expect: {checks: {stability.height: pass}, ratios: {stability.height: 0.9990}}}
  - {name: "Round fiberglass height, just missed", design: {<<: *round_fiberglass, diameter: 199.8},
     expect: {checks: {stability.height: fail}, ratios: {stability.height: 1.0010}}}

  # Cotton duck pads
  - name: Duck pad, 200 by 300 mm
    design: &duck {units: si, type: cotton_duck, thickness: 40, function: expansion, length: 200, width: 300, shear_modulus: 2,
      dead_load: 90, live_load: 30, rotation: 0, movement: 2}
    expect: {verdict: pass, quantities: {shape_factor: 1.500, elastomer_thickness: 40.00, total_height: 40.00}}
  - {name: "Duck greatest stress, at the limit", design: {<<: *duck, dead_load: 600},
     expect: {checks: {stress.cap: pass}, ratios: {stress.cap: 1.0000}}}
  - {name: "Duck greatest stress, just met", design: {<<: *duck, dead_load: 599.4},
     expect: {checks: {stress.cap: pass}, ratios: {stress.cap: 0.9990}}}
  - {name: "Duck greatest stress, just missed", design: {<<: *duck, dead_load: 600.6},
     expect: {checks: {stress.cap: fail}, ratios: {stress.cap: 1.0010}}}
  - {name: "Duck shear, at the limit", design: {<<: *duck, movement: 4},
     expect: {checks: {shear.deformation: pass}, ratios: {shear.deformation: 1.0000}}}
  - {name: "Duck shear, just met", design: {<<: *duck, movement: 3.996},
     expect: {checks: {shear.deformation: pass}, ratios: {shear.deformation: 0.9990}}}
  - {name: "Duck shear, just missed", design: {<<: *duck, movement: 4.004},
     expect: {checks: {shear.deformation: fail}, ratios: {shear.deformation: 1.0010}}}
  - {name: "Duck uplift along, at the limit", design: {<<: *duck, rotation: 0.0008},
     expect: {checks: {rotation.uplift_along: pass}, ratios: {rotation.uplift_along: 1.0000}}}
  - {name: "Duck uplift along, just met", design: {<<: *duck, rotation: 0.000799},
     expect: {checks: {rotation.uplift_along: pass}, ratios: {rotation.uplift_along: 0.9988}}}
  - {name: "Duck uplift along, just missed", design: {<<: *duck, rotation: 0.000801},
     expect: {checks: {rotation.uplift_along: fail}, ratios: {rotation.uplift_along: 1.0012}}}
  - {name: "Duck uplift across, at the limit", design: {<<: *duck, cross_rotation: 0.00035555555556},
     expect: {checks: {rotation.uplift_across: pass}, ratios: {rotation.uplift_across: 1.0000}}}
  - {name: "Duck uplift across, just met", design: {<<: *duck, cross_rotation: 0.0003552},
     expect: {checks: {rotation.uplift_across: pass}, ratios: {rotation.uplift_across: 0.9990}}}
  - {name: "Duck uplift across, just missed", design: {<<: *duck, cross_rotation: 0.000356},
     expect: {checks: {rotation.uplift_across: fail}, ratios: {rotation.uplift_across: 1.0012}}}
  - {name: "Duck height, at the limit", design: {<<: *duck, length: 400, thickness: 100},
     expect: {checks: {stability.height: pass}, ratios: {stability.height: 1.0000}}}
  - {name: "Duck height, just met", design: {<<: *duck, length: 400, thickness: 99.9},
     expect: {checks: {stability.height: pass}, ratios: {stability.height: 0.9990}}}
  - {name: "Duck height, just missed", design: {<<: *duck, length: 400, thickness: 100.1},
     expect: {checks: {stability.height: fail}, ratios: {stability.height: 1.0010}}}
  - name: Round duck pad
    design: &round_duck {<<: *duck, length: null, width: null, diameter: 400}
    expect: {checks: {rotation.uplift_across: not_applicable}, quantities: {shape_factor: 2.500}}
  - {name: "Round duck uplift, at the limit", design: {<<: *round_duck, rotation: 0.000127323954474},
     expect: {checks: {rotation.uplift_along: pass}, ratios: {rotation.uplift_along: 1.0000}}}
  - {name: "Round duck uplift, just met", design: {<<: *round_duck, rotation: 0.0001272},
     expect: {checks: {rotation.uplift_along: pass}, ratios: {rotation.uplift_along: 0.9990}}}
  - {name: "Round duck uplift, just missed", design: {<<: *round_duck, rotation: 0.0001275},
     expect: {checks: {rotation.uplift_along: fail}, ratios: {rotation.uplift_along: 1.0014}}}
  - {name: "Round duck height, at the limit", design: {<<: *round_duck, thickness: 100},
     expect: {checks: {stability.height: pass}, ratios: {stability.height: 1.0000}}}
  - {name: "Round duck height, just met", design: {<<: *round_duck, thickness: 99.9},
     expect: {checks: {stability.height: pass}, ratios: {stability.height: 0.9990}}}
  - {name: "Round duck height, just missed", design: {<<: *round_duck, thickness: 100.1},
     expect: {checks: {stability.height: fail}, ratios: {stability.height: 1.0010}}}

  # Signs, resultants and the worse modulus
  - {name: "Round pad takes the resultant rotation", design: {<<: *round_plain, rotation: 0.0002, cross_rotation: -0.0002,
     rotation_allowance: 0},
     expect: {checks: {rotation.uplift_along: fail}, ratios: {rotation.uplift_along: 1.4217}}}
  - name: Negative rotations count by size
    design: {<<: *plain, rotation: -0.003, cross_rotation: -0.001}
    expect: {checks: {rotation.uplift_along: fail, rotation.uplift_across: fail}, ratios: {rotation.uplift_along: 1.4400,
      rotation.uplift_across: 1.0800}}
  - {name: "Shear takes the resultant movement", design: {<<: *plain, movement: -4, cross_movement: 4},
     expect: {checks: {shear.deformation: fail}, ratios: {shear.deformation: 1.1314}}}
  - name: Stress takes the least modulus, uplift the greatest
    design: {<<: *plain, shear_modulus: null, hardness: 50, rotation: 0.002}
    expect: {checks: {stress.shape: pass, rotation.uplift_along: fail}, ratios: {stress.shape: 0.9253,
      rotation.uplift_along: 1.0756}}
  - {name: "Moduli for hardness 50", design: {<<: *plain, shear_modulus: null, hardness: 50},
     expect: {quantities: {shear_modulus_min: 0.6550, shear_modulus_max: 0.8963}}}
  - {name: "Moduli for hardness 52", design: {<<: *plain, shear_modulus: null, hardness: 52},
     expect: {quantities: {shear_modulus_min: 0.6550, shear_modulus_max: 1.379}}}
  - {name: "Moduli for hardness 55", design: {<<: *plain, shear_modulus: null, hardness: 55},
     expect: {quantities: {shear_modulus_min: 0.6900, shear_modulus_max: 0.8960}}}
  - {name: "Moduli for hardness 60", design: {<<: *plain, shear_modulus: null, hardness: 60},
     expect: {quantities: {shear_modulus_min: 0.8963, shear_modulus_max: 1.379}}}
  - {name: "Moduli for hardness 62", design: {<<: *plain, shear_modulus: null, hardness: 62},
     expect: {quantities: {shear_modulus_min: 0.8963, shear_modulus_max: 2.068}}}
  - {name: "Moduli for hardness 65", design: {<<: *plain, shear_modulus: null, hardness: 65},
     expect: {quantities: {shear_modulus_min: 0.8300, shear_modulus_max: 1.100}}}
  - {name: "Moduli for hardness 70", design: {<<: *plain, shear_modulus: null, hardness: 70},
     expect: {quantities: {shear_modulus_min: 1.379, shear_modulus_max: 2.068}}}
  - {name: "Hardness past the table needs a modulus", design: {<<: *plain, shear_modulus: null, hardness: 71},
     expect: {checks: {stress.shape: missing}}}
  - {name: "A specified modulus outranks the hardness", design: {<<: *plain, hardness: 65},
     expect: {quantities: {shear_modulus_min: 0.8000, shear_modulus_max: 0.8000}}}

  # Slip
  - {name: "Slip under shear, at the limit", design: {<<: *plain, movement: 3.75},
     expect: {checks: {anchorage.slip: pass}, ratios: {anchorage.slip: 1.0000}}}
  - {name: "Slip under shear, just met", design: {<<: *plain, movement: 3.746},
     expect: {checks: {anchorage.slip: pass}, ratios: {anchorage.slip: 0.9989}}}
  - {name: "Slip under shear, just missed", design: {<<: *plain, movement: 3.754},
     expect: {checks: {anchorage.slip: fail}, ratios: {anchorage.slip: 1.0011}}}
  - {name: "Slip under a lateral load, at the limit", design: {<<: *plain, horizontal_load: 8.4},
     expect: {checks: {anchorage.lateral: pass}, ratios: {anchorage.lateral: 1.0000}}}
  - {name: "Slip under a lateral load, just met", design: {<<: *plain, horizontal_load: 8.38},
     expect: {checks: {anchorage.lateral: pass}, ratios: {anchorage.lateral: 0.9989}}}
  - {name: "Slip under a lateral load, just missed", design: {<<: *plain, horizontal_load: 8.42},
     expect: {checks: {anchorage.lateral: fail}, ratios: {anchorage.lateral: 1.0011}}}
  - {name: "Slip takes the least permanent load", design: {<<: *plain, min_dead_load: 40},
     expect: {checks: {anchorage.slip: fail}, ratios: {anchorage.slip: 1.2000}}}
  - {name: "An anchored pad cannot slip", design: {<<: *plain, anchored: true, horizontal_load: 50},
     expect: {checks: {anchorage.slip: not_applicable, anchorage.lateral: not_applicable}}}
  - {name: "A fixed pad under a lateral load", design: {<<: *plain, function: fixed, movement: 0, horizontal_load: 20},
     expect: {checks: {anchorage.lateral: fail, anchorage.slip: not_applicable}, ratios: {anchorage.lateral: 1.1111}}}
  - {name: "A fixed pad with a movement can slip", design: {<<: *plain, function: fixed, movement: 4},
     expect: {checks: {anchorage.slip: fail}, ratios: {anchorage.slip: 1.0667}}}
  - {name: "Cotton duck has no slip or shape check", design: *duck,
     expect: {checks: {anchorage.slip: not_applicable, stress.shape: not_applicable}}}
