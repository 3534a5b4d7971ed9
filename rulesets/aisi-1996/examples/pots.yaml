# Pot bearings, with each limit tried at, just inside and just outside it.
# The figures were calculated apart from this program.
examples:
  - name: Pot of 500 mm with flat rings
    design: &pot {units: si, type: pot, function: fixed, pot_diameter: 500, pad_thickness: 36, hardness: 60, ring_type: flat,
      rings: 3, ring_width: 12, ring_thickness: 3, piston_thickness: 35, rim_thickness: 8, rim_clearance: 0.8,
      wall_thickness: 40, base_thickness: 40, seat: concrete, steel_yield: 345, dead_load: 3000, live_load: 1200,
      horizontal_load: 300, rotation: 0.02}
    expect: {verdict: pass}
  - name: Pot of 500 mm with a round ring
    design: &round {<<: *pot, ring_type: round, rings: 1, ring_diameter: 10, ring_width: null, ring_thickness: null}
    expect: {verdict: pass, checks: {pot.ring_width: not_applicable, pot.ring_thickness: not_applicable}}

  # Pad
  - {name: "Pad stress, at the limit", design: {<<: *pot, dead_load: 3708.7385212},
     expect: {checks: {pot.stress: pass}, ratios: {pot.stress: 1.0000}}}
  - {name: "Pad stress, just met", design: {<<: *pot, dead_load: 3704},
     expect: {checks: {pot.stress: pass}, ratios: {pot.stress: 0.9990}}}
  - {name: "Pad stress, just missed", design: {<<: *pot, dead_load: 3714},
     expect: {checks: {pot.stress: fail}, ratios: {pot.stress: 1.0011}}}
  - {name: "Pad thickness, at the limit", design: {<<: *pot, pad_thickness: 33.3},
     expect: {checks: {pot.pad: pass}, ratios: {pot.pad: 1.0000}}}
  - {name: "Pad thickness, just met", design: {<<: *pot, pad_thickness: 33.33},
     expect: {checks: {pot.pad: pass}, ratios: {pot.pad: 0.9991}}}
  - {name: "Pad thickness, just missed", design: {<<: *pot, pad_thickness: 33.27},
     expect: {checks: {pot.pad: fail}, ratios: {pot.pad: 1.0009}}}
  - {name: "Pad takes the factored rotation", design: {<<: *pot, factored_rotation: 0.03},
     expect: {checks: {pot.pad: fail, pot.wall_lateral: pass}, ratios: {pot.pad: 1.3875, pot.wall_lateral: 0.8209}}}
  - {name: "Pot takes the resultant rotation", design: {<<: *pot, rotation: -0.02, cross_rotation: 0.015},
     expect: {checks: {pot.pad: fail, pot.wall_lateral: pass}, ratios: {pot.pad: 1.2124, pot.wall_lateral: 0.9398}}}
  - {name: "Softest pad, at the limit", design: {<<: *pot, hardness: 55},
     expect: {checks: {pot.hardness: pass}, ratios: {pot.hardness: 1.0000}}}
  - {name: "Softest pad, just met", design: {<<: *pot, hardness: 55.06},
     expect: {checks: {pot.hardness: pass}, ratios: {pot.hardness: 0.9989}}}
  - {name: "Softest pad, just missed", design: {<<: *pot, hardness: 54.95},
     expect: {checks: {pot.hardness: warn}, ratios: {pot.hardness: 1.0009}}}
  - {name: "Hardest pad, at the limit", design: {<<: *pot, hardness: 65},
     expect: {checks: {pot.hardness: pass}, ratios: {pot.hardness: 1.0000}}}
  - {name: "Hardest pad, just met", design: {<<: *pot, hardness: 64.93},
     expect: {checks: {pot.hardness: pass}, ratios: {pot.hardness: 0.9989}}}
  - {name: "Hardest pad, just missed", design: {<<: *pot, hardness: 65.06},
     expect: {checks: {pot.hardness: warn}, ratios: {pot.hardness: 1.0009}}}
  - {name: "A pot passes with no hardness stated", design: {<<: *pot, hardness: null},
     expect: {verdict: pass, checks: {pot.hardness: missing}}}

  # Sealing rings
  - {name: "Flat rings, 1", design: {<<: *pot, rings: 1},
     expect: {checks: {pot.rings: fail}}}
  - {name: "Flat rings, 2", design: {<<: *pot, rings: 2},
     expect: {checks: {pot.rings: pass}}}
  - {name: "Flat rings, 3", design: *pot,
     expect: {checks: {pot.rings: pass}}}
  - {name: "Flat rings, 4", design: {<<: *pot, rings: 4},
     expect: {checks: {pot.rings: fail}}}
  - {name: "Round rings, 0", design: {<<: *round, rings: 0},
     expect: {checks: {pot.rings: fail}}}
  - {name: "Round rings, 1", design: *round,
     expect: {checks: {pot.rings: pass}}}
  - {name: "Round rings, 2", design: {<<: *round, rings: 2},
     expect: {checks: {pot.rings: fail}}}
  - {name: "Ring width, at the limit", design: {<<: *pot, ring_width: 10},
     expect: {checks: {pot.ring_width: pass}, ratios: {pot.ring_width: 1.0000}}}
  - {name: "Ring width, just met", design: {<<: *pot, ring_width: 10.01},
     expect: {checks: {pot.ring_width: pass}, ratios: {pot.ring_width: 0.9990}}}
  - {name: "Ring width, just missed", design: {<<: *pot, ring_width: 9.99},
     expect: {checks: {pot.ring_width: fail}, ratios: {pot.ring_width: 1.0010}}}
  - {name: "Ring width in a small pot, at the limit", design: {<<: *pot, pot_diameter: 250, ring_width: 6},
     expect: {checks: {pot.ring_width: pass}, ratios: {pot.ring_width: 1.0000}}}
  - {name: "Ring width in a small pot, just met", design: {<<: *pot, pot_diameter: 250, ring_width: 6.006},
     expect: {checks: {pot.ring_width: pass}, ratios: {pot.ring_width: 0.9990}}}
  - {name: "Ring width in a small pot, just missed", design: {<<: *pot, pot_diameter: 250, ring_width: 5.994},
     expect: {checks: {pot.ring_width: fail}, ratios: {pot.ring_width: 1.0010}}}
  - {name: "Ring thickness, at the limit", design: {<<: *pot, ring_thickness: 2.4},
     expect: {checks: {pot.ring_thickness: pass}, ratios: {pot.ring_thickness: 1.0000}}}
  - {name: "Ring thickness, just met", design: {<<: *pot, ring_thickness: 2.402},
     expect: {checks: {pot.ring_thickness: pass}, ratios: {pot.ring_thickness: 0.9992}}}
  - {name: "Ring thickness, just missed", design: {<<: *pot, ring_thickness: 2.398},
     expect: {checks: {pot.ring_thickness: fail}, ratios: {pot.ring_thickness: 1.0008}}}
  - {name: "Ring section, at the limit", design: {<<: *round, ring_diameter: 8.75},
     expect: {checks: {pot.ring_diameter: pass}, ratios: {pot.ring_diameter: 1.0000}}}
  - {name: "Ring section, just met", design: {<<: *round, ring_diameter: 8.76},
     expect: {checks: {pot.ring_diameter: pass}, ratios: {pot.ring_diameter: 0.9989}}}
  - {name: "Ring section, just missed", design: {<<: *round, ring_diameter: 8.74},
     expect: {checks: {pot.ring_diameter: fail}, ratios: {pot.ring_diameter: 1.0011}}}
  - {name: "Ring section in a small pot, at the limit", design: {<<: *round, pot_diameter: 250, ring_diameter: 8},
     expect: {checks: {pot.ring_diameter: pass}, ratios: {pot.ring_diameter: 1.0000}}}
  - {name: "Ring section in a small pot, just met", design: {<<: *round, pot_diameter: 250, ring_diameter: 8.01},
     expect: {checks: {pot.ring_diameter: pass}, ratios: {pot.ring_diameter: 0.9988}}}
  - {name: "Ring section in a small pot, just missed", design: {<<: *round, pot_diameter: 250, ring_diameter: 7.99},
     expect: {checks: {pot.ring_diameter: fail}, ratios: {pot.ring_diameter: 1.0013}}}
  - {name: "Depth of flat rings, at the limit", design: {<<: *pot, ring_thickness: 4},
     expect: {checks: {pot.ring_depth: pass}, ratios: {pot.ring_depth: 1.0000}}}
  - {name: "Depth of flat rings, just met", design: {<<: *pot, ring_thickness: 3.996},
     expect: {checks: {pot.ring_depth: pass}, ratios: {pot.ring_depth: 0.9990}}}
  - {name: "Depth of flat rings, just missed", design: {<<: *pot, ring_thickness: 4.004},
     expect: {checks: {pot.ring_depth: warn}, ratios: {pot.ring_depth: 1.0010}}}
  - {name: "Depth of a round ring, at the limit", design: {<<: *round, ring_diameter: 12},
     expect: {checks: {pot.ring_depth: pass}, ratios: {pot.ring_depth: 1.0000}}}
  - {name: "Depth of a round ring, just met", design: {<<: *round, ring_diameter: 11.99},
     expect: {checks: {pot.ring_depth: pass}, ratios: {pot.ring_depth: 0.9992}}}
  - {name: "Depth of a round ring, just missed", design: {<<: *round, ring_diameter: 12.01},
     expect: {checks: {pot.ring_depth: warn}, ratios: {pot.ring_depth: 1.0008}}}

  # Wall and base
  - {name: "Wall for pressure, at the limit", design: {<<: *pot, wall_thickness: 34.44512778},
     expect: {checks: {pot.wall_pressure: pass}, ratios: {pot.wall_pressure: 1.0000}}}
  - {name: "Wall for pressure, just met", design: {<<: *pot, wall_thickness: 34.48},
     expect: {checks: {pot.wall_pressure: pass}, ratios: {pot.wall_pressure: 0.9990}}}
  - {name: "Wall for pressure, just missed", design: {<<: *pot, wall_thickness: 34.4},
     expect: {checks: {pot.wall_pressure: fail}, ratios: {pot.wall_pressure: 1.0013}}}
  - {name: "Wall takes a stated factored load", design: {<<: *pot, factored_load: 6000},
     expect: {checks: {pot.wall_pressure: pass}, ratios: {pot.wall_pressure: 0.6151}}}
  - {name: "Wall for lateral load, at the limit", design: {<<: *pot, wall_thickness: 32.836882763},
     expect: {checks: {pot.wall_lateral: pass}, ratios: {pot.wall_lateral: 1.0000}}}
  - {name: "Wall for lateral load, just met", design: {<<: *pot, wall_thickness: 32.87},
     expect: {checks: {pot.wall_lateral: pass}, ratios: {pot.wall_lateral: 0.9990}}}
  - {name: "Wall for lateral load, just missed", design: {<<: *pot, wall_thickness: 32.8},
     expect: {checks: {pot.wall_lateral: fail}, ratios: {pot.wall_lateral: 1.0011}}}
  - {name: "Base for lateral load, at the limit", design: {<<: *pot, base_thickness: 32.836882763},
     expect: {checks: {pot.base_lateral: pass}, ratios: {pot.base_lateral: 1.0000}}}
  - {name: "Base for lateral load, just met", design: {<<: *pot, base_thickness: 32.87},
     expect: {checks: {pot.base_lateral: pass}, ratios: {pot.base_lateral: 0.9990}}}
  - {name: "Base for lateral load, just missed", design: {<<: *pot, base_thickness: 32.8},
     expect: {checks: {pot.base_lateral: fail}, ratios: {pot.base_lateral: 1.0011}}}
  - {name: "Base on concrete, at the limit", design: {<<: *pot, base_thickness: 30},
     expect: {checks: {pot.base: pass}, ratios: {pot.base: 1.0000}}}
  - {name: "Base on concrete, just met", design: {<<: *pot, base_thickness: 30.03},
     expect: {checks: {pot.base: pass}, ratios: {pot.base: 0.9990}}}
  - {name: "Base on concrete, just missed", design: {<<: *pot, base_thickness: 29.97},
     expect: {checks: {pot.base: fail}, ratios: {pot.base: 1.0010}}}
  - {name: "Small base on concrete, at the limit", design: {<<: *pot, pot_diameter: 250, base_thickness: 19},
     expect: {checks: {pot.base: pass}, ratios: {pot.base: 1.0000}}}
  - {name: "Small base on concrete, just met", design: {<<: *pot, pot_diameter: 250, base_thickness: 19.02},
     expect: {checks: {pot.base: pass}, ratios: {pot.base: 0.9989}}}
  - {name: "Small base on concrete, just missed", design: {<<: *pot, pot_diameter: 250, base_thickness: 18.98},
     expect: {checks: {pot.base: fail}, ratios: {pot.base: 1.0011}}}
  - {name: "Base on a plate, at the limit", design: {<<: *pot, seat: plate, base_thickness: 20},
     expect: {checks: {pot.base: pass}, ratios: {pot.base: 1.0000}}}
  - {name: "Base on a plate, just met", design: {<<: *pot, seat: plate, base_thickness: 20.02},
     expect: {checks: {pot.base: pass}, ratios: {pot.base: 0.9990}}}
  - {name: "Base on a plate, just missed", design: {<<: *pot, seat: plate, base_thickness: 19.98},
     expect: {checks: {pot.base: fail}, ratios: {pot.base: 1.0010}}}
  - {name: "Small base on a plate, at the limit", design: {<<: *pot, pot_diameter: 250, seat: plate, base_thickness: 12.5},
     expect: {checks: {pot.base: pass}, ratios: {pot.base: 1.0000}}}
  - {name: "Small base on a plate, just met", design: {<<: *pot, pot_diameter: 250, seat: plate, base_thickness: 12.51},
     expect: {checks: {pot.base: pass}, ratios: {pot.base: 0.9992}}}
  - {name: "Small base on a plate, just missed", design: {<<: *pot, pot_diameter: 250, seat: plate, base_thickness: 12.49},
     expect: {checks: {pot.base: fail}, ratios: {pot.base: 1.0008}}}

  # Piston
  - {name: "Piston, at the limit", design: {<<: *pot, piston_thickness: 30},
     expect: {checks: {pot.piston: pass}, ratios: {pot.piston: 1.0000}}}
  - {name: "Piston, just met", design: {<<: *pot, piston_thickness: 30.03},
     expect: {checks: {pot.piston: pass}, ratios: {pot.piston: 0.9990}}}
  - {name: "Piston, just missed", design: {<<: *pot, piston_thickness: 29.97},
     expect: {checks: {pot.piston: fail}, ratios: {pot.piston: 1.0010}}}
  - {name: "Rim, at the limit", design: {<<: *pot, horizontal_load: 345, rim_thickness: 5},
     expect: {checks: {pot.rim: pass}, ratios: {pot.rim: 1.0000}}}
  - {name: "Rim, just met", design: {<<: *pot, horizontal_load: 345, rim_thickness: 5.005},
     expect: {checks: {pot.rim: pass}, ratios: {pot.rim: 0.9990}}}
  - {name: "Rim, just missed", design: {<<: *pot, horizontal_load: 345, rim_thickness: 4.995},
     expect: {checks: {pot.rim: fail}, ratios: {pot.rim: 1.0010}}}
  - {name: "Rim clearance, at the limit", design: {<<: *pot, rim_clearance: 0.5},
     expect: {checks: {pot.clearance: pass}, ratios: {pot.clearance: 1.0000}}}
  - {name: "Rim clearance, just met", design: {<<: *pot, rim_clearance: 0.5005},
     expect: {checks: {pot.clearance: pass}, ratios: {pot.clearance: 0.9990}}}
  - {name: "Rim clearance, just missed", design: {<<: *pot, rim_clearance: 0.4995},
     expect: {checks: {pot.clearance: fail}, ratios: {pot.clearance: 1.0010}}}
