# Each figure and status here turns on one limit, so that no limit can be mistyped unnoticed. All were worked by hand.
examples:
  # 100 in² under 1.5 ksi, so the strain is 1.5 / 30 = 0.05. The rotation adds 0.008 x 5 / (2 x 2) = 0.01 at the edge,
  # and may be 0.8 x 2 x 2 x 0.05 / 5 = 0.032.
  - name: The limits on cotton duck
    design: {units: us, type: cotton_duck, function: expansion, length: 5, width: 20, thickness: 2, dead_load: 100, live_load: 50,
      rotation: 0.008, movement: 0.1}
    expect: {ratios: {stress.live: 0.2500, rotation.edge_along: 0.3000, rotation.uplift_along: 0.2500, shear.deformation: 0.5000}}
  # S = 16 / (4 x 0.5) = 8, so GS = 1.2 ksi. The stresses are 0.9947 and 0.3979 ksi, and the rotation's term is
  # 0.005 / 5 x (16 / 0.5)² = 1.024. The limits are 2.5 x 1.2 x (1 - 0.15 x 1.024) and 3 x 1.2 x (1 - 0.125 x 1.024).
  - name: The edge of a round bearing by Method B
    design: &round {units: us, type: steel_reinforced, function: expansion, method: B, diameter: 16, layers: 4, layer_thickness: 0.5,
      cover_thickness: 0.25, shear_modulus_min: 0.15, shear_modulus_max: 0.15, dead_load: 120, live_load: 80, rotation: 0.005, movement: 1}
    expect: {ratios: {rotation.edge_along: 0.3917}}
  - name: The same bearing, fixed
    design: {<<: *round, function: fixed, movement: 0}
    expect: {ratios: {rotation.edge_along: 0.3169, stress.live: 0.3316}}
  # S = 4, so the modulus is 6 x 0.1 x 16 = 9.6 ksi. The stresses are 0.375 and 0.125 ksi.
  - name: The strain and deflection of a plain pad
    design: {units: us, type: plain, length: 16, width: 16, thickness: 1, shear_modulus_min: 0.1, shear_modulus_max: 0.1,
      dead_load: 64, live_load: 32}
    expect: {ratios: {deflection.layer: 0.5580, deflection.live: 0.1042, material.modulus: 0.8000}}
  - name: A stiff plain pad
    design: {units: us, type: plain, shear_modulus: 0.2}
    expect: {ratios: {material.modulus: 0.8000}}
  - name: A stiff steel-reinforced bearing
    design: {units: us, type: steel_reinforced, method: B, shear_modulus: 0.14}
    expect: {ratios: {material.modulus: 0.8000}}

  # The rest are in rulesets/common.
  # A square foot, with 3 in of elastomer at 75 lb/ft³ and 0.6 in of steel at 490.
  - name: The weight of a bearing
    design: {units: us, type: steel_reinforced, length: 12, width: 12, layers: 5, layer_thickness: 0.5, cover_thickness: 0.25,
      shim_thickness: 0.1}
    expect: {quantities: {weight: 43.25 lb}}
  - name: A side cover that the plan allows for
    design: &covered {units: us, type: steel_reinforced, length: 8, width: 12, side_cover: 0.5}
    expect: {checks: {layers.side_fit: not_applicable}}
  - {name: And one just wider, design: {<<: *covered, side_cover: 0.51}, expect: {checks: {layers.side_fit: pass}}}
  # 6.0e-6 x 70 x 1200 in.
  - name: A span with no temperatures
    design: {units: us, type: plain, function: expansion, movement: 1, expansion_length: 100 ft, thermal_factor: 1, thermal_share: 1}
    expect: {quantities: {least_movement: 0.5040}}
  - {name: The least share of the thermal range, design: {units: us, thermal_share: 0.65}, expect: {checks: {usual.thermal_factors: not_applicable}}}
  - {name: Just under that share, design: {units: us, thermal_share: 0.64}, expect: {checks: {usual.thermal_factors: warn}}}
  - {name: The usual allowance, design: {units: us, rotation_allowance: 0.005}, expect: {checks: {usual.allowance: not_applicable}}}
  - {name: Just under that allowance, design: {units: us, rotation_allowance: 0.0049}, expect: {checks: {usual.allowance: warn}}}
  - name: A total 1% under its parts
    design: &total {units: us, type: plain, length: 16, width: 16, dead_load: 60, live_load: 40, total_load: 99}
    expect: {checks: {stated.total_load: pass}}
  - {name: And just past 1%, design: {<<: *total, total_load: 98.98}, expect: {checks: {stated.total_load: missing}}}
  # The pad carries 0.8 x 200 = 160 kip, which leaves 100 for the live load, or 133 with the allowance.
  - name: LL+IM that leaves the pad at its limit
    design: &impact {units: us, type: plain, length: 10, width: 20, dead_load: 60, live_load: 95, live_load_with_impact: 133}
    expect: {checks: {stress.cap: pass, stated.live_load_with_impact: pass}}
  - {name: And just past it, design: {<<: *impact, live_load_with_impact: 134}, expect: {checks: {stated.live_load_with_impact: missing}}}
  - name: The greatest factors on impact and on dead load
    design: &factors {units: us, dead_load: 100, live_load: 100, live_load_with_impact: 150, factored_dead_load: 250}
    expect: {checks: {usual.load_factors: not_applicable, range.load_factors: not_applicable}}
  - {name: Just past that on impact, design: {<<: *factors, live_load_with_impact: 151}, expect: {checks: {usual.load_factors: warn}}}
  - {name: Just past that on dead load, design: {<<: *factors, factored_dead_load: 251}, expect: {checks: {range.load_factors: missing}}}
  - name: The least factor on a horizontal load
    design: &sideways {units: us, horizontal_load: 100, factored_horizontal_load: 125}
    expect: {checks: {usual.load_factors: not_applicable}}
  - {name: Just under that factor, design: {<<: *sideways, factored_horizontal_load: 124}, expect: {checks: {usual.load_factors: warn}}}
  - name: The tallest usual cotton duck
    design: &tall {units: us, type: cotton_duck, length: 9, width: 20, thickness: 3}
    expect: {checks: {usual.height: not_applicable}}
  - {name: Just thicker, design: {<<: *tall, length: 12, thickness: 3.05}, expect: {checks: {usual.height: warn}}}
  - {name: Just shorter, design: {<<: *tall, length: 8.9}, expect: {checks: {usual.height: warn}}}
  - {name: The usual rotation of a plain pad, design: {units: us, type: plain}, expect: {quantities: {usual_rotation: 0.01750}}}
  - {name: "That of fiberglass, 1 degree", design: {units: us, type: fiberglass}, expect: {quantities: {usual_rotation: 0.01745}}}
  - {name: That of cotton duck, design: {units: us, type: cotton_duck}, expect: {quantities: {usual_rotation: 0.01500}}}
  - {name: That of a steel-reinforced bearing, design: {units: us, type: steel_reinforced}, expect: {quantities: {usual_rotation: 0.04000}}}
  - {name: That of a disc, design: {units: us, type: disc}, expect: {quantities: {usual_rotation: 0.03000}}}
  - {name: That of a pot, design: {units: us, type: pot}, expect: {quantities: {usual_rotation: 0.05000}}}
