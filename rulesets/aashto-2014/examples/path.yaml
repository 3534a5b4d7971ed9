# Whether a force has a path, and whether a bearing can move as the file says. The figures were calculated apart from this program.
examples:
  # Lubricated bronze passes on 0.1 x 200 = 20 kip, and 1% more is taken for rounding.
  - name: A free slider under its own friction
    design: &free {units: us, type: sliding_plate, function: expansion, slider: bronze, bronze_alloy: C91100,
      bronze_self_lubricating: true, ptfe_length: 10, ptfe_width: 12, dead_load: 140, live_load: 60, movement: 2}
    expect: {verdict: pass, quantities: {horizontal_load: 20.0, restraint_force: 35.0}}
  - {name: With that load stated, design: {<<: *free, horizontal_load: 20.1, factored_horizontal_load: 35.3}, expect: {verdict: pass}}
  - {name: With more, design: {<<: *free, horizontal_load: 20.3}, expect: {verdict: incomplete, checks: {usual.free: missing}}}
  - {name: With more factored, design: {<<: *free, factored_horizontal_load: 35.5}, expect: {checks: {usual.free: missing}}}
  - {name: With keys to take it, design: {<<: *free, horizontal_load: 40, restraint_capacity: 80}, expect: {verdict: pass}}
  - name: A stated load that leaves out the friction
    design: &understated {<<: *free, horizontal_load: 9.9, weld_size: 0.25, weld_length: 4}
    expect: {verdict: incomplete, checks: {weld.shear: pass, stated.horizontal_load: missing}}
  - {name: Or may be a tested friction, design: {<<: *understated, horizontal_load: 10}, expect: {checks: {stated.horizontal_load: warn}}}
  - name: A restraint that is too weak if it is a guide
    design: {<<: *free, bronze_self_lubricating: true, horizontal_load: 20, factored_horizontal_load: 25, restraint_capacity: 29}
    expect: {verdict: incomplete, checks: {restraint.capacity: pass, stated.restraint_capacity: missing}}
  - {name: A movement larger than the bronze, design: {<<: *free, movement: 10.1}, expect: {checks: {path.travel: missing}}}
  - name: With no temperature, the friction of PTFE may be that of any
    note: At 7 MPa it is from 0.03 to 0.075.
    design: {units: us, type: disc, function: expansion, slider: ptfe, ptfe_type: dimpled_lubricated, ptfe_length: 10,
      ptfe_width: 10, total_load: 101.526, horizontal_load: 1}
    expect: {quantities: {free_resistance: 3.046, greatest_friction: 7.614}}
  - {name: A slider that is called fixed, design: {<<: *free, function: fixed, movement: null, horizontal_load: 40}, expect: {checks: {usual.free: missing}}}
  - {name: Or is called nothing, design: {<<: *free, function: null, horizontal_load: 40}, expect: {checks: {usual.free: missing}}}
  - name: Keys do not take a load in the direction of movement
    design: {<<: *free, along_load: 40, restraint_capacity: 80}
    expect: {verdict: incomplete, checks: {path.along_guides: missing}}

  - name: Guides on a sliding plate take 15% of the load
    design: &guided {<<: *free, guided: true, restraint_capacity: 40, cross_movement: 0.062, along_load: 15, cross_load: 0}
    expect: {verdict: pass, ratios: {restraint.capacity: 0.7500}}
  - {name: Movement across the guides, design: {<<: *guided, cross_movement: 0.063}, expect: {checks: {path.guides: missing}}}
  - {name: Past a stated clearance, design: {<<: *guided, guide_clearance: 0.04}, expect: {checks: {path.guides: missing}}}
  - {name: A load along them, design: {<<: *guided, along_load: 21}, expect: {checks: {path.along_guides: missing}}}
  - name: Guides that run transversely take that load
    design: {<<: *guided, movement: 0, cross_movement: 2, along_load: 21}
    expect: {verdict: pass}

  - name: A cylinder takes a longitudinal load
    design: &cylinder {units: us, type: cylindrical, function: fixed, curved_surface: bronze, bronze_alloy: C91100, radius: 12,
      length: 10, width: 18, dead_load: 200, live_load: 90, along_load: 20, factored_rotation: 0.025}
    expect: {verdict: pass, ratios: {curved.lateral: 0.7744}, checks: {curved.keepers: review}}
  - name: And no transverse one beyond its friction of 0.1 x 290 kip
    design: {<<: *cylinder, bronze_self_lubricating: true, along_load: null, cross_load: 29.1}
    expect: {checks: {path.cylinder: missing}}
  - {name: A small one is held, design: {<<: *cylinder, bronze_self_lubricating: true, cross_load: 2}, expect: {verdict: pass}}
  - name: A seismic force reaches the dish
    design: {<<: *cylinder, seismic_zone: 2, seismic_load: 40}
    expect: {checks: {curved.lateral: fail}, quantities: {curved_lateral_load: 50.0}}

  # sqrt(25 x 1.75 x 60 x 0.02 / 50) = 1.0247 in, and at 15% of 900 kip it is 1.1619.
  - name: A service lateral load is factored for a pot
    design: &pot {units: us, type: pot, function: fixed, pot_diameter: 20, wall_thickness: 1.25, steel_yield: 50, dead_load: 600,
      live_load: 300, horizontal_load: 60, factored_rotation: 0.02}
    expect: {ratios: {pot.wall_lateral: 0.8198}, checks: {stated.factored_horizontal_load: pass}}
  - {name: A wall that fails only on the 15%, design: {<<: *pot, wall_thickness: 1.15}, expect: {checks: {stated.factored_horizontal_load: missing}}}
  - name: Unless a separate device takes that
    design: {<<: *pot, wall_thickness: 1.15, lateral_restraint: true}
    expect: {checks: {pot.wall_lateral: pass, stated.factored_horizontal_load: not_applicable}}

  - name: A roller
    design: &roller {units: us, type: roller, function: expansion, contact_diameter: 24, width: 20, steel_yield: 36, dead_load: 90,
      live_load: 60, movement: 24, rotation: 0.1}
    expect: {verdict: pass}
  - {name: That is pushed, design: {<<: *roller, horizontal_load: 5}, expect: {checks: {usual.free: missing}}}
  - name: Its rods need a lateral load, since it has no friction to stand in
    design: {<<: *roller, anchor_bolts: 2, anchor_diameter: 1, anchor_grade: 36}
    expect: {verdict: incomplete, checks: {anchor.shear: missing}}
  - {name: That is called fixed, design: {<<: *roller, function: fixed, movement: null}, expect: {checks: {rocker.fixed: missing}}}
  - {name: That rolls too far, design: {<<: *roller, movement: 24.1}, expect: {checks: {rocker.travel: missing}}}
  - {name: That turns too far, design: {<<: *roller, rotation: 0.101 rad}, expect: {checks: {range.rotation: missing}}}
  - {name: A rocker that would roll off, design: {<<: *roller, type: rocker, movement: 12.1}, expect: {checks: {rocker.travel: missing}}}
  - {name: A rocker that is pushed over, design: {<<: *roller, type: rocker, movement: 1, along_load: 5}, expect: {checks: {path.along_guides: missing}}}
  - {name: Or rolls off its stated face, design: {<<: *roller, type: rocker, length: 8, movement: 4.1}, expect: {checks: {rocker.travel: missing}}}
  - name: A pad at twice its usual rotation
    design: &turned {units: us, type: plain, rotation: 0.035}
    expect: {checks: {method.rotation: warn, range.rotation: not_applicable}}
  - {name: And past that, design: {<<: *turned, rotation: 0.0351}, expect: {checks: {range.rotation: missing}}}

  - name: A sheet that its piston backs
    design: &piston {units: us, type: pot, slider: ptfe, pot_diameter: 20, piston_thickness: 2, ptfe_diameter: 26}
    expect: {checks: {fit.sheet: pass, fit.piston: not_applicable}}
  - {name: And one just wider, design: {<<: *piston, ptfe_diameter: 26.1}, expect: {checks: {fit.sheet: not_applicable, fit.piston: missing}}}
  - name: A square one whose corners overhang
    design: {<<: *piston, ptfe_diameter: null, ptfe_length: 20, ptfe_width: 20}
    expect: {checks: {fit.sheet: warn, fit.piston: not_applicable}}
  - name: A sheet that a disc's plate backs
    design: &plate {units: us, type: disc, slider: ptfe, disc_diameter: 12, disc_plate_thickness: 1, ptfe_diameter: 15}
    expect: {checks: {fit.disc: not_applicable, ptfe.edge_review: review, ptfe.edge_total: not_applicable}}
  - {name: And one that it does not, design: {<<: *plate, ptfe_diameter: 15.1}, expect: {checks: {fit.disc: missing}}}
  - name: A sheet a quarter wider than its dish
    design: &dish {units: us, type: spherical, slider: ptfe, diameter: 20, ptfe_diameter: 25}
    expect: {checks: {fit.dish: not_applicable}}
  - {name: And more, design: {<<: *dish, ptfe_diameter: 25.1}, expect: {checks: {fit.dish: missing}}}

  - name: A factored movement sizes the mating plate
    design: &mating {units: us, type: pot, function: expansion, slider: ptfe, ptfe_diameter: 19, movement: 3, factored_movement: 3.6,
      mating_length: 26}
    expect: {checks: {ptfe.mating_length: fail, usual.other_factors: not_applicable}, ratios: {ptfe.mating_length: 1.0077}}
  - {name: One below the service movement, design: {<<: *mating, factored_movement: 2.9}, expect: {checks: {usual.other_factors: missing}}}
  - {name: One far above it, design: {<<: *mating, factored_movement: 7.6}, expect: {checks: {usual.other_factors: missing}}}
  - name: The friction at -13 °F
    design: {units: us, type: sliding_plate, slider: ptfe, ptfe_type: dimpled_lubricated, ptfe_length: 10, ptfe_width: 10,
      total_load: 101.526, temperature_min: -13}
    expect: {quantities: {friction_coefficient: 0.04500}}
  - name: A pad under a slider passes on no more than its friction
    note: 0.1 x 200 against 0.2 x 140.
    design: {<<: *free, type: plain, length: 12, width: 24, thickness: 0.75, hardness: 60}
    expect: {ratios: {anchorage.slip: 0.7143}}
  - name: A lateral load on it is that friction, and is not added to it
    design: &pushed {<<: *free, type: plain, length: 12, width: 24, thickness: 0.75, hardness: 60, horizontal_load: 20}
    expect: {checks: {anchorage.lateral: pass}, ratios: {anchorage.lateral: 0.7143}}
  - {name: With too little load to hold it, design: {<<: *pushed, min_dead_load: 99}, expect: {checks: {anchorage.lateral: fail}}}
  - name: The slider slips across the girder too
    note: 20 x 0.75 / (0.130 x 288) = 0.4006 in.
    design: {<<: *pushed, cross_movement: 1}
    expect: {quantities: {shear_resultant: 0.4006}}

  # The pad takes 0.200 x 240 / 2 = 24 kip at its limit of shear.
  - name: Guides that would over-shear the pad under them
    design: &guided_pad {units: us, type: steel_reinforced, function: expansion, method: A, length: 12, width: 20, layers: 4,
      layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.1196, hardness: 60, dead_load: 160, live_load: 80,
      rotation: 0.008, movement: 5, slider: ptfe, ptfe_type: dimpled_lubricated, ptfe_confined: true, ptfe_length: 9,
      ptfe_width: 16, ptfe_thickness: 3/16, mating_length: 22, mating_thickness: 0.125, temperature_min: 10, guided: true,
      restraint_capacity: 150, cross_load: 25}
    expect: {verdict: incomplete, checks: {path.pad: missing}}
  - {name: A load that the pad can take, design: {<<: *guided_pad, cross_load: 24}, expect: {verdict: pass}}
  - {name: Guides that take it past the pad, design: {<<: *guided_pad, cross_load: 80, lateral_restraint: true}, expect: {verdict: pass}}
  - name: An earthquake through the pad
    design: {<<: *guided_pad, cross_load: null, seismic_zone: 3, seismic_load: 43}
    expect: {checks: {path.pad: missing}}
  - name: A free pot with a separate restraint
    note: 1.75 x 0.06 x 900 = 94.5 kip.
    design: {units: us, type: pot, function: expansion, slider: ptfe, ptfe_type: dimpled_lubricated, ptfe_diameter: 20,
      temperature_min: 0, design_friction: 0.06, dead_load: 600, live_load: 300, seismic_zone: 3, seismic_load: 300,
      restraint_capacity: 500, lateral_restraint: true}
    expect: {quantities: {bearing_lateral_force: 94.5, restraint_force: 375.0}}
