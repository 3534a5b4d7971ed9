# Steel-reinforced bearings, with each limit tried at, just inside and just outside it.
# The figures were calculated apart from this program.
examples:
  - name: Expansion bearing with a shape factor of 10
    design: &steel {units: si, type: steel_reinforced, function: expansion, length: 300, width: 600, layers: 10,
      layer_thickness: 10, cover_thickness: 5, shim_thickness: 3, shear_modulus: 0.6, dead_load: 900, live_load: 360,
      rotation: 0.005, movement: 30}
    expect: {verdict: pass, quantities: {shape_factor: 10.00, elastomer_thickness: 100.0, total_height: 143.0}}
  - name: Fixed bearing with a shape factor of 10
    design: &fixed {<<: *steel, function: fixed, movement: 0}
    expect: {verdict: pass}

  # Expansion bearings
  - {name: "Expansion stress for its shape, at the limit", design: {<<: *steel, dead_load: 1432.8},
     expect: {checks: {stress.shape: pass}, ratios: {stress.shape: 1.0000}}}
  - {name: "Expansion stress for its shape, just met", design: {<<: *steel, dead_load: 1431},
     expect: {checks: {stress.shape: pass}, ratios: {stress.shape: 0.9990}}}
  - {name: "Expansion stress for its shape, just missed", design: {<<: *steel, dead_load: 1435},
     expect: {checks: {stress.shape: fail}, ratios: {stress.shape: 1.0012}}}
  - {name: "Expansion greatest stress, at the limit", design: {<<: *steel, dead_load: 1620},
     expect: {checks: {stress.cap: pass}, ratios: {stress.cap: 1.0000}}}
  - {name: "Expansion greatest stress, just met", design: {<<: *steel, dead_load: 1618},
     expect: {checks: {stress.cap: pass}, ratios: {stress.cap: 0.9990}}}
  - {name: "Expansion greatest stress, just missed", design: {<<: *steel, dead_load: 1622},
     expect: {checks: {stress.cap: fail}, ratios: {stress.cap: 1.0010}}}
  - {name: "Expansion live stress, at the limit", design: {<<: *steel, live_load: 712.8},
     expect: {checks: {stress.live: pass}, ratios: {stress.live: 1.0000}}}
  - {name: "Expansion live stress, just met", design: {<<: *steel, live_load: 712},
     expect: {checks: {stress.live: pass}, ratios: {stress.live: 0.9989}}}
  - {name: "Expansion live stress, just missed", design: {<<: *steel, live_load: 713.5},
     expect: {checks: {stress.live: fail}, ratios: {stress.live: 1.0010}}}
  - {name: "Expansion edge stress along, at the limit", design: {<<: *steel, dead_load: 1482.75},
     expect: {checks: {rotation.edge_along: pass}, ratios: {rotation.edge_along: 1.0000}}}
  - {name: "Expansion edge stress along, just met", design: {<<: *steel, dead_load: 1481},
     expect: {checks: {rotation.edge_along: pass}, ratios: {rotation.edge_along: 0.9991}}}
  - {name: "Expansion edge stress along, just missed", design: {<<: *steel, dead_load: 1485},
     expect: {checks: {rotation.edge_along: fail}, ratios: {rotation.edge_along: 1.0012}}}
  - {name: "Expansion edge stress across, at the limit", design: {<<: *steel, cross_rotation: 0.002, dead_load: 1373.4},
     expect: {checks: {rotation.edge_across: pass}, ratios: {rotation.edge_across: 1.0000}}}
  - {name: "Expansion edge stress across, just met", design: {<<: *steel, cross_rotation: 0.002, dead_load: 1372},
     expect: {checks: {rotation.edge_across: pass}, ratios: {rotation.edge_across: 0.9992}}}
  - {name: "Expansion edge stress across, just missed", design: {<<: *steel, cross_rotation: 0.002, dead_load: 1375},
     expect: {checks: {rotation.edge_across: fail}, ratios: {rotation.edge_across: 1.0009}}}

  # Fixed bearings
  - {name: "Fixed stress for its shape, at the limit", design: {<<: *fixed, dead_load: 1800},
     expect: {checks: {stress.shape: pass}, ratios: {stress.shape: 1.0000}}}
  - {name: "Fixed stress for its shape, just met", design: {<<: *fixed, dead_load: 1798},
     expect: {checks: {stress.shape: pass}, ratios: {stress.shape: 0.9991}}}
  - {name: "Fixed stress for its shape, just missed", design: {<<: *fixed, dead_load: 1802},
     expect: {checks: {stress.shape: fail}, ratios: {stress.shape: 1.0009}}}
  - {name: "Fixed greatest stress, at the limit", design: {<<: *fixed, dead_load: 1800},
     expect: {checks: {stress.cap: pass}, ratios: {stress.cap: 1.0000}}}
  - {name: "Fixed greatest stress, just met", design: {<<: *fixed, dead_load: 1798},
     expect: {checks: {stress.cap: pass}, ratios: {stress.cap: 0.9991}}}
  - {name: "Fixed greatest stress, just missed", design: {<<: *fixed, dead_load: 1802},
     expect: {checks: {stress.cap: fail}, ratios: {stress.cap: 1.0009}}}
  - {name: "Fixed live stress, at the limit", design: {<<: *fixed, live_load: 1080},
     expect: {checks: {stress.live: pass}, ratios: {stress.live: 1.0000}}}
  - {name: "Fixed live stress, just met", design: {<<: *fixed, live_load: 1079},
     expect: {checks: {stress.live: pass}, ratios: {stress.live: 0.9991}}}
  - {name: "Fixed live stress, just missed", design: {<<: *fixed, live_load: 1081},
     expect: {checks: {stress.live: fail}, ratios: {stress.live: 1.0009}}}
  - {name: "Fixed edge stress along, at the limit", design: {<<: *fixed, dead_load: 1887.3855},
     expect: {checks: {rotation.edge_along: pass}, ratios: {rotation.edge_along: 1.0000}}}
  - {name: "Fixed edge stress along, just met", design: {<<: *fixed, dead_load: 1885},
     expect: {checks: {rotation.edge_along: pass}, ratios: {rotation.edge_along: 0.9989}}}
  - {name: "Fixed edge stress along, just missed", design: {<<: *fixed, dead_load: 1890},
     expect: {checks: {rotation.edge_along: fail}, ratios: {rotation.edge_along: 1.0012}}}
  - {name: "Fixed edge stress across, at the limit", design: {<<: *fixed, cross_rotation: 0.002, dead_load: 1777.8168},
     expect: {checks: {rotation.edge_across: pass}, ratios: {rotation.edge_across: 1.0000}}}
  - {name: "Fixed edge stress across, just met", design: {<<: *fixed, cross_rotation: 0.002, dead_load: 1776},
     expect: {checks: {rotation.edge_across: pass}, ratios: {rotation.edge_across: 0.9992}}}
  - {name: "Fixed edge stress across, just missed", design: {<<: *fixed, cross_rotation: 0.002, dead_load: 1780},
     expect: {checks: {rotation.edge_across: fail}, ratios: {rotation.edge_across: 1.0010}}}
  - {name: "A fixed bearing that moves takes the expansion limits", design: {<<: *fixed, movement: 5, dead_load: 1700},
     expect: {checks: {stress.cap: fail, stress.shape: fail}, ratios: {stress.cap: 1.0404, stress.shape: 1.1490}}}
  - {name: "Rotation so great that no edge capacity is left", design: {<<: *steel, rotation: 0.06},
     expect: {checks: {rotation.edge_along: fail}}}

  # Shear and uplift
  - {name: "Shear, at the limit", design: {<<: *steel, movement: 50},
     expect: {checks: {shear.deformation: pass}, ratios: {shear.deformation: 1.0000}}}
  - {name: "Shear, just met", design: {<<: *steel, movement: 49.95},
     expect: {checks: {shear.deformation: pass}, ratios: {shear.deformation: 0.9990}}}
  - {name: "Shear, just missed", design: {<<: *steel, movement: 50.05},
     expect: {checks: {shear.deformation: fail}, ratios: {shear.deformation: 1.0010}}}
  - {name: "Uplift along, at the limit", design: {<<: *steel, rotation: 0.012962962963},
     expect: {checks: {rotation.uplift_along: pass}, ratios: {rotation.uplift_along: 1.0000}}}
  - {name: "Uplift along, just met", design: {<<: *steel, rotation: 0.01295},
     expect: {checks: {rotation.uplift_along: pass}, ratios: {rotation.uplift_along: 0.9990}}}
  - {name: "Uplift along, just missed", design: {<<: *steel, rotation: 0.01298},
     expect: {checks: {rotation.uplift_along: fail}, ratios: {rotation.uplift_along: 1.0013}}}
  - {name: "Uplift across, at the limit", design: {<<: *steel, cross_rotation: 0.0032407407407},
     expect: {checks: {rotation.uplift_across: pass}, ratios: {rotation.uplift_across: 1.0000}}}
  - {name: "Uplift across, just met", design: {<<: *steel, cross_rotation: 0.003237},
     expect: {checks: {rotation.uplift_across: pass}, ratios: {rotation.uplift_across: 0.9988}}}
  - {name: "Uplift across, just missed", design: {<<: *steel, cross_rotation: 0.003244},
     expect: {checks: {rotation.uplift_across: fail}, ratios: {rotation.uplift_across: 1.0010}}}

  # Buckling
  - name: Tall bearing, free to sway
    design: &tall {<<: *steel, layers: 30}
    expect: {checks: {stability.buckling_along: fail, stability.buckling_across: pass, stability.height: not_applicable},
      ratios: {stability.buckling_along: 2.9371, stability.buckling_across: 0.8287}}
  - {name: "Buckling along, deck free, at the limit", design: {<<: *tall, dead_load: 68.99493135},
     expect: {checks: {stability.buckling_along: pass}, ratios: {stability.buckling_along: 1.0000}}}
  - {name: "Buckling along, deck free, just met", design: {<<: *tall, dead_load: 68.6},
     expect: {checks: {stability.buckling_along: pass}, ratios: {stability.buckling_along: 0.9991}}}
  - {name: "Buckling along, deck free, just missed", design: {<<: *tall, dead_load: 69.4},
     expect: {checks: {stability.buckling_along: fail}, ratios: {stability.buckling_along: 1.0009}}}
  - {name: "Buckling along, deck held, at the limit", design: {<<: *tall, deck_fixed_along: true, dead_load: 571.14104856},
     expect: {checks: {stability.buckling_along: pass}, ratios: {stability.buckling_along: 1.0000}}}
  - {name: "Buckling along, deck held, just met", design: {<<: *tall, deck_fixed_along: true, dead_load: 570},
     expect: {checks: {stability.buckling_along: pass}, ratios: {stability.buckling_along: 0.9988}}}
  - {name: "Buckling along, deck held, just missed", design: {<<: *tall, deck_fixed_along: true, dead_load: 572},
     expect: {checks: {stability.buckling_along: fail}, ratios: {stability.buckling_along: 1.0009}}}
  - {name: "Buckling across, deck free, at the limit", design: {<<: *tall, dead_load: 1160.44840496},
     expect: {checks: {stability.buckling_across: pass}, ratios: {stability.buckling_across: 1.0000}}}
  - {name: "Buckling across, deck free, just met", design: {<<: *tall, dead_load: 1159},
     expect: {checks: {stability.buckling_across: pass}, ratios: {stability.buckling_across: 0.9990}}}
  - {name: "Buckling across, deck free, just missed", design: {<<: *tall, dead_load: 1162},
     expect: {checks: {stability.buckling_across: fail}, ratios: {stability.buckling_across: 1.0010}}}
  - {name: "Buckling across, deck held, at the limit", design: {<<: *tall, deck_fixed_across: true, dead_load: 3483.5296469},
     expect: {checks: {stability.buckling_across: pass}, ratios: {stability.buckling_across: 1.0000}}}
  - {name: "Buckling across, deck held, just met", design: {<<: *tall, deck_fixed_across: true, dead_load: 3480},
     expect: {checks: {stability.buckling_across: pass}, ratios: {stability.buckling_across: 0.9991}}}
  - {name: "Buckling across, deck held, just missed", design: {<<: *tall, deck_fixed_across: true, dead_load: 3487},
     expect: {checks: {stability.buckling_across: fail}, ratios: {stability.buckling_across: 1.0009}}}
  - {name: "A squat bearing is stable under any load", design: {<<: *steel, layers: 2, dead_load: 9000},
     expect: {checks: {stability.buckling_along: pass, stability.buckling_across: pass}}}

  # Shims and layers
  - {name: "Shim at service, at the limit", design: {<<: *steel, shim_thickness: 0.84},
     expect: {checks: {shim.service: pass}, ratios: {shim.service: 1.0000}}}
  - {name: "Shim at service, just met", design: {<<: *steel, shim_thickness: 0.841},
     expect: {checks: {shim.service: pass}, ratios: {shim.service: 0.9988}}}
  - {name: "Shim at service, just missed", design: {<<: *steel, shim_thickness: 0.839},
     expect: {checks: {shim.service: fail}, ratios: {shim.service: 1.0012}}}
  - {name: "Shim in fatigue, at the limit", design: {<<: *steel, live_load: 990, shim_thickness: 0.66666666667},
     expect: {checks: {shim.fatigue: pass}, ratios: {shim.fatigue: 1.0000}}}
  - {name: "Shim in fatigue, just met", design: {<<: *steel, live_load: 990, shim_thickness: 0.6673},
     expect: {checks: {shim.fatigue: pass}, ratios: {shim.fatigue: 0.9991}}}
  - {name: "Shim in fatigue, just missed", design: {<<: *steel, live_load: 990, shim_thickness: 0.666},
     expect: {checks: {shim.fatigue: fail}, ratios: {shim.fatigue: 1.0010}}}
  - {name: "The thinner outer shim governs", design: {<<: *steel, outer_shim_thickness: 0.8},
     expect: {checks: {shim.service: fail}, ratios: {shim.service: 1.0500}}}
  - {name: "Stated steel strengths", design: {<<: *steel, steel_yield: 345, fatigue_threshold: 110},
     expect: {checks: {shim.service: pass, shim.fatigue: pass}, ratios: {shim.service: 0.2029, shim.fatigue: 0.1212}}}
  - name: A cover that is the thickest layer
    design: {<<: *steel, cover_thickness: 12.5}
    expect: {checks: {shim.service: pass}, ratios: {shim.service: 0.3500}, quantities: {shape_factor: 8.000,
      elastomer_thickness: 100.0}}
  - {name: "Ten layers with 11 shims", design: {<<: *steel, shims: 11},
     expect: {checks: {layers.shims: pass}}}
  - {name: "Ten layers with 10 shims", design: {<<: *steel, shims: 10},
     expect: {checks: {layers.shims: fail}}}
  - {name: "Ten layers with 12 shims", design: {<<: *steel, shims: 12},
     expect: {checks: {layers.shims: fail}}}
  - {name: "Stated height, at the limit", design: {<<: *steel, thickness: 144.5875},
     expect: {checks: {layers.height: pass}, ratios: {layers.height: 1.0000}}}
  - {name: "Stated height, just met", design: {<<: *steel, thickness: 144.586},
     expect: {checks: {layers.height: pass}, ratios: {layers.height: 0.9991}}}
  - {name: "Stated height, just missed", design: {<<: *steel, thickness: 144.589},
     expect: {checks: {layers.height: warn}, ratios: {layers.height: 1.0009}}}

  # Shear modulus
  - {name: "Least modulus, at the limit", design: {<<: *steel, shear_modulus: 0.55},
     expect: {checks: {material.modulus: pass}, ratios: {material.modulus: 1.0000}}}
  - {name: "Least modulus, just met", design: {<<: *steel, shear_modulus: 0.5506},
     expect: {checks: {material.modulus: pass}, ratios: {material.modulus: 0.9989}}}
  - {name: "Least modulus, just missed", design: {<<: *steel, shear_modulus: 0.5495},
     expect: {checks: {material.modulus: fail}, ratios: {material.modulus: 1.0009}}}
  - {name: "Greatest modulus, at the limit", design: {<<: *steel, shear_modulus: 1.25},
     expect: {checks: {material.modulus: pass}, ratios: {material.modulus: 1.0000}}}
  - {name: "Greatest modulus, just met", design: {<<: *steel, shear_modulus: 1.249},
     expect: {checks: {material.modulus: pass}, ratios: {material.modulus: 0.9992}}}
  - {name: "Greatest modulus, just missed", design: {<<: *steel, shear_modulus: 1.251},
     expect: {checks: {material.modulus: fail}, ratios: {material.modulus: 1.0008}}}
  - {name: "Mean modulus of hardness 60", design: {<<: *steel, shear_modulus: null, hardness: 60},
     expect: {checks: {material.modulus: pass}, ratios: {material.modulus: 0.9101}}}
  - {name: "Mean modulus of hardness 70", design: {<<: *steel, shear_modulus: null, hardness: 70},
     expect: {checks: {material.modulus: fail}, ratios: {material.modulus: 1.3790}}}
  - name: A stated range of modulus
    design: &range {<<: *steel, shear_modulus: null, shear_modulus_min: 0.7, shear_modulus_max: 0.9}
    expect: {checks: {material.modulus_ends: pass}}
  - {name: "Low end of the range, at the limit", design: {<<: *range, shear_modulus_min: 0.55},
     expect: {checks: {material.modulus_ends: pass}}}
  - {name: "Low end of the range, just met", design: {<<: *range, shear_modulus_min: 0.5506},
     expect: {checks: {material.modulus_ends: pass}}}
  - {name: "Low end of the range, just missed", design: {<<: *range, shear_modulus_min: 0.5495},
     expect: {checks: {material.modulus_ends: warn}}}
  - {name: "High end of the range, at the limit", design: {<<: *range, shear_modulus_max: 1.25},
     expect: {checks: {material.modulus_ends: pass}}}
  - {name: "High end of the range, just met", design: {<<: *range, shear_modulus_max: 1.249},
     expect: {checks: {material.modulus_ends: pass}}}
  - {name: "High end of the range, just missed", design: {<<: *range, shear_modulus_max: 1.251},
     expect: {checks: {material.modulus_ends: warn}}}
  - {name: "The design method is ignored", design: {<<: *steel, method: A},
     expect: {verdict: pass, checks: {stress.cap: pass}, ratios: {stress.cap: 0.6364}}}
