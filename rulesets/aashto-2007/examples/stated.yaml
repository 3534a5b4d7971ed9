examples:
  - name: No covers, and a shim between each pair of layers
    design: &bare {units: us, type: steel_reinforced, layers: 6, cover_thickness: 0, shims: 5}
    expect: {checks: {layers.shims_uncovered: pass, layers.shims: not_applicable}}
  - {name: "No covers, and a shim on each face too", design: {<<: *bare, shims: 7}, expect: {checks: {layers.shims_uncovered: pass}}}
  - {name: "No covers, and a shim too few", design: {<<: *bare, shims: 4}, expect: {checks: {layers.shims_uncovered: fail}}}
  - {name: "No covers, and a shim too many", design: {<<: *bare, shims: 8}, expect: {checks: {layers.shims_uncovered: fail}}}
  - name: Less shear deformation than movement
    design: {units: us, type: plain, movement: 1, shear_deformation: 0.5}
    expect: {checks: {shear.stated: review}}
  - name: The whole movement shears the pad
    design: {units: us, type: plain, movement: 1, shear_deformation: 1}
    expect: {checks: {shear.stated: not_applicable}}
  - name: Stated dead and live strains just under the limit
    design: {units: us, type: plain, strain_dead: 0.0399, strain_live: 0.03}
    expect: {checks: {deflection.stated: pass}}
  - name: Stated dead and live strains at the limit
    design: {units: us, type: plain, strain_dead: 0.04, strain_live: 0.03}
    expect: {checks: {deflection.stated: pass}}
  - name: Stated dead and live strains just over the limit
    design: {units: us, type: plain, strain_dead: 0.0401, strain_live: 0.03}
    expect: {checks: {deflection.stated: fail}}
  - name: A movement less than its parts
    design: {units: us, type: plain, movement: 1, creep_movement: 0.6, shrinkage_movement: 0.5}
    expect: {checks: {movement.stated: review}}
  - name: A movement equal to its parts
    design: {units: us, type: plain, movement: 1, creep_movement: 0.5, shrinkage_movement: 0.5}
    expect: {checks: {movement.stated: not_applicable}}
  - name: Bare outer layers
    design: {units: us, type: steel_reinforced, layers: 3, cover_thickness: 0, shims: 2}
    expect: {checks: {layers.backing: fail}}
  - name: Outer layers behind bonded plates
    design: {units: us, type: steel_reinforced, layers: 3, cover_thickness: 0, shims: 2, bonded_plates: true}
    expect: {checks: {layers.backing: pass}}
  - name: One plate for two bare faces
    design: {units: us, type: steel_reinforced, layers: 3, cover_thickness: 0, shims: 2, bonded_faces: 1}
    expect: {checks: {layers.backing: fail}}
  - name: A plate in place of the top cover
    design: {units: us, type: steel_reinforced, layers: 4, layer_thickness: 0.5, top_cover_thickness: 0,
      bottom_cover_thickness: 0.25, shim_thickness: 0.1}
    expect: {checks: {layers.backing: pass}, quantities: {total_height: 2.650, shims: 4}}
  - name: A wide side cover
    design: {units: us, type: steel_reinforced, length: 8, width: 12, side_cover: 1}
    expect: {checks: {layers.side_fit: pass}}
  - name: A side cover that leaves no shim
    design: {units: us, type: steel_reinforced, length: 8, width: 12, side_cover: 4 in}
    expect: {checks: {layers.side_fit: fail}}
  - name: A service load is factored for its restraint
    design: {units: us, type: plain, horizontal_load: 20, restraint_capacity: 30}
    expect: {checks: {restraint.capacity: fail}, ratios: {restraint.capacity: 1.1667}}
  - name: A factored load within its restraint
    design: {units: us, type: plain, factored_horizontal_load: 27, restraint_capacity: 30}
    expect: {checks: {restraint.capacity: pass}, ratios: {restraint.capacity: 0.900}}
  - name: Uplift that the dead load holds down only at service
    design: {units: us, dead_load: 40, min_live_load: -30}
    note: 1.75 x 30 against 0.90 x 40.
    expect: {checks: {anchorage.uplift: fail}, ratios: {anchorage.uplift: 1.458}}
  - name: Uplift that the dead load holds down
    note: 1.75 x 18 against 0.90 x 40.
    design: {units: us, dead_load: 40, min_live_load: -18}
    expect: {checks: {anchorage.uplift: pass}, ratios: {anchorage.uplift: 0.875}}
  - {name: No factored uplift, design: {units: us, factored_min_load: 0}, expect: {checks: {anchorage.uplift: pass}}}
  - name: Factored uplift that the traffic does not explain
    design: {units: us, dead_load: 40, min_live_load: -1, factored_min_load: -0.1}
    expect: {checks: {anchorage.uplift: fail}}
  - {name: Uplift beyond it, design: {units: us, dead_load: 40, min_live_load: -41}, expect: {checks: {anchorage.uplift: fail}}}
  - name: An uplift that a hold-down may carry
    design: &held {units: us, dead_load: 40, live_load: 60, hold_down: true, min_live_load: -250}
    expect: {checks: {anchorage.hold_down: review, range.uplift: not_applicable}, quantities: {factored_uplift: 401.5}}
  - {name: And one past all reason, design: {<<: *held, min_live_load: -251}, expect: {checks: {range.uplift: missing}}}
  - name: A lateral load above the vertical one
    design: {units: us, dead_load: 40, live_load: 60, horizontal_load: 10, factored_horizontal_load: 101}
    expect: {checks: {usual.lateral: missing}}
  # The estimate is 0.5 / (6 x 0.095 x 3²) = 0.0975.
  - name: A stated strain of half the estimate
    design: &strain {units: us, type: plain, length: 12, width: 12, thickness: 1, hardness: 50, dead_load: 58, live_load: 14,
      strain_total: 0.049}
    expect: {checks: {deflection.layer: pass, stated.strain_total: not_applicable}}
  - {name: And just under half, design: {<<: *strain, strain_total: 0.048}, expect: {checks: {stated.strain_total: warn}}}
  - name: A stated range that is the table's own
    design: &range {units: us, type: steel_reinforced, method: A, hardness: 60, shear_modulus_min: 0.130, shear_modulus_max: 0.200}
    expect: {checks: {material.modulus_ends: not_applicable}}
  - {name: And one that is not, design: {<<: *range, shear_modulus_max: 0.19}, expect: {checks: {material.modulus_ends: warn}}}
  - {name: A factored load below the total, design: {units: us, total_load: 900, factored_load: 500}, expect: {checks: {range.load_factors: missing}}}
  - name: Rods that these rules do not check leave the slip undecided
    design: {units: us, type: steel_reinforced, function: fixed, method: A, length: 10, width: 18, layers: 4, layer_thickness: 0.5,
      cover_thickness: 0.25, shim_thickness: 0.1196, hardness: 50, rotation: 0.005, dead_load: 50, live_load: 30,
      horizontal_load: 40, anchor_diameter: 1}
    expect: {verdict: incomplete, checks: {anchorage.lateral: not_applicable, unread.anchor_diameter: gap}}
  - name: A factored part below its service one
    design: {units: us, along_load: 60, factored_along_load: 5, factored_cross_load: 90}
    expect: {checks: {range.load_factors: missing}}
