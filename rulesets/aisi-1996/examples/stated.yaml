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
    design: {units: us, horizontal_load: 20, restraint_capacity: 30}
    expect: {checks: {restraint.capacity: fail}, ratios: {restraint.capacity: 1.1667}}
  - name: A factored load within its restraint
    design: {units: us, factored_horizontal_load: 27, restraint_capacity: 30}
    expect: {checks: {restraint.capacity: pass}, ratios: {restraint.capacity: 0.900}}
  - name: A rotation above its parts
    design: {units: us, type: cotton_duck, rotation: 0.01, rotation_dead: 0.004, rotation_live: 0.001}
    expect: {checks: {rotation.allowance: pass}}
  - name: A rotation below its parts
    design: {units: us, type: cotton_duck, rotation: 0.01, rotation_dead: 0.008, rotation_live: 0.004}
    expect: {checks: {rotation.allowance: warn}}
  - name: A sheet within its pad
    design: {units: us, slider: ptfe, type: cotton_duck, length: 5, width: 20, ptfe_length: 4, ptfe_width: 20}
    expect: {checks: {fit.sheet: pass}}
  - name: A sheet wider than its pad
    design: {units: us, slider: ptfe, type: cotton_duck, length: 5, width: 20, ptfe_width: 21}
    expect: {checks: {fit.sheet: fail}}
  - name: A square sheet within a round pad
    design: {units: us, slider: ptfe, type: cotton_duck, diameter: 10, ptfe_length: 6, ptfe_width: 8}
    expect: {checks: {fit.sheet: pass}}
  - name: A square sheet whose corners overhang
    design: {units: us, slider: ptfe, type: cotton_duck, diameter: 10, ptfe_length: 8, ptfe_width: 8}
    expect: {checks: {fit.sheet: fail}}
  - name: A sheet on its piston
    design: {units: us, slider: ptfe, type: pot, pot_diameter: 20, piston_thickness: 1, ptfe_diameter: 23}
    expect: {checks: {fit.sheet: pass}}
  - name: A sheet whose corners overhang its piston
    design: {units: us, slider: ptfe, type: pot, pot_diameter: 20, piston_thickness: 1, ptfe_length: 18, ptfe_width: 18}
    expect: {checks: {fit.sheet: warn}}
  - name: Bronze that stays covered
    design: {units: si, type: pot, slider: bronze, ptfe_length: 200, ptfe_width: 300, movement: 50, cross_movement: 10,
      mating_length: 300, mating_width: 320}
    expect: {checks: {bronze.mating_length: pass, bronze.mating_width: pass}}
  - name: Bronze that is uncovered
    design: {units: si, type: pot, slider: bronze, ptfe_length: 200, ptfe_width: 300, movement: 50, cross_movement: 10,
      mating_length: 299, mating_width: 319}
    expect: {checks: {bronze.mating_length: fail, bronze.mating_width: fail}}
  - name: A rotation within the dish
    design: {units: si, type: spherical, radius: 1000, diameter: 200, factored_dead_load: 1000, factored_horizontal_load: 0,
      rotation: 0.1}
    expect: {checks: {curved.angle: pass}, ratios: {curved.angle: 0.9983}}
  - name: A rotation past the dish
    design: {units: si, type: spherical, radius: 1000, diameter: 200, factored_dead_load: 1000, factored_horizontal_load: 0,
      rotation: 0.101 rad}
    expect: {checks: {curved.angle: fail}}
  - name: Thermal movement from the setting temperature
    design: &span {units: us, type: plain, function: expansion, superstructure: steel, expansion_length: 100 ft,
      temperature_max: 110, temperature_min: -10, setting_temperature: 70}
    expect: {quantities: {movement: 0.624}}
  - {name: With no setting temperature, design: {<<: *span, setting_temperature: null}, expect: {quantities: {movement: 0.936}}}
  - name: Uplift that the dead load holds down
    design: {units: us, dead_load: 40, min_live_load: -30}
    expect: {checks: {anchorage.uplift: pass}, ratios: {anchorage.uplift: 0.750}}
  - {name: No factored uplift, design: {units: us, factored_min_load: 0}, expect: {checks: {anchorage.uplift: pass}}}
  - name: Factored uplift that the traffic does not explain
    design: {units: us, dead_load: 40, min_live_load: -1, factored_min_load: -0.1}
    expect: {checks: {anchorage.uplift: fail}}
  - {name: Uplift beyond it, design: {units: us, dead_load: 40, min_live_load: -41}, expect: {checks: {anchorage.uplift: fail}}}
  - name: A lateral load on a free slider is its friction, and is not added to it
    note: 0.1 x 200 kip against 0.2 x 140.
    design: &pushed {units: us, type: plain, function: expansion, slider: bronze, bronze_self_lubricating: true, length: 12,
      width: 24, thickness: 0.75, hardness: 60, dead_load: 140, live_load: 60, movement: 2, horizontal_load: 20}
    expect: {checks: {anchorage.lateral: pass}, ratios: {anchorage.lateral: 0.7143}}
  - {name: With too little load to hold the pad, design: {<<: *pushed, min_dead_load: 99}, expect: {checks: {anchorage.lateral: fail}}}
