examples:
  # Friction holds 0.2 × 70 = 14 kip.
  - name: Strength III wind at the friction
    design: {<<: &loose {units: us, type: steel_reinforced, dead_load: 100, min_dead_load: 70, girders: 5, wind_live: 6,
             site_coefficient: 1.4}, wind_structure: 50}
    expect: {checks: {ndot.wind: pass}, ratios: {ndot.wind: 1.0000}}
  - name: Strength III wind just under the friction
    design: {<<: *loose, wind_structure: 49.95}
    expect: {checks: {ndot.wind: pass}, ratios: {ndot.wind: 0.9990}}
  - name: Strength III wind just over the friction
    design: {<<: *loose, wind_structure: 50.05}
    expect: {checks: {ndot.wind: fail}, ratios: {ndot.wind: 1.0010}}
  - name: Strength V wind at the friction
    design: {<<: *loose, wind_structure: 20, wind_live: 62}
    expect: {checks: {ndot.wind: pass}, ratios: {ndot.wind: 1.0000}}
  - name: Strength V wind just under the friction
    design: {<<: *loose, wind_structure: 20, wind_live: 61.938}
    expect: {checks: {ndot.wind: pass}, ratios: {ndot.wind: 0.9991}}
  - name: Strength V wind just over the friction
    design: {<<: *loose, wind_structure: 20, wind_live: 62.062}
    expect: {checks: {ndot.wind: fail}, ratios: {ndot.wind: 1.0009}}
  - name: Seismic force at the friction
    design: {<<: *loose, acceleration_coefficient: 0.1}
    expect: {checks: {ndot.seismic: pass}, ratios: {ndot.seismic: 1.0000}}
  - name: Seismic force just under the friction
    design: {<<: *loose, acceleration_coefficient: 0.0999}
    expect: {checks: {ndot.seismic: pass}, ratios: {ndot.seismic: 0.9990}}
  - name: Seismic force just over the friction
    design: {<<: *loose, acceleration_coefficient: 0.1001}
    expect: {checks: {ndot.seismic: fail}, ratios: {ndot.seismic: 1.0010}}
  - name: Wind and earthquake are never taken as zero
    design: *loose
    expect: {checks: {ndot.wind: missing, ndot.seismic: missing}}

  # Shearing this bearing takes 0.130 × 200 × 1.5 / 3 = 13 kip.
  - name: Horizontal load at the friction that is left
    design: {<<: &sheared {units: us, type: steel_reinforced, function: expansion, length: 10, width: 20, layers: 5,
             layer_thickness: 0.5, cover_thickness: 0.25, hardness: 50, movement: 1.5, dead_load: 100}, horizontal_load: 7}
    expect: {checks: {anchorage.lateral: pass}, ratios: {anchorage.lateral: 1.0000}}
  - name: Horizontal load just under the friction that is left
    design: {<<: *sheared, horizontal_load: 6.98}
    expect: {checks: {anchorage.lateral: pass}, ratios: {anchorage.lateral: 0.9990}}
  - name: Horizontal load just over the friction that is left
    design: {<<: *sheared, horizontal_load: 7.02}
    expect: {checks: {anchorage.lateral: fail}, ratios: {anchorage.lateral: 1.0010}}
  - name: Bolts lift the lateral checks, but not slip along their slots
    design: {<<: *sheared, dead_load: 60, horizontal_load: 20, anchor_bolts: 2}
    expect: {checks: {ndot.wind: not_applicable, ndot.seismic: not_applicable, anchorage.lateral: not_applicable,
             anchorage.slip: fail}, ratios: {anchorage.slip: 1.0833}}
  - name: Shear keys do the same
    design: {<<: *sheared, dead_load: 60, horizontal_load: 20, shear_keys: true}
    expect: {checks: {ndot.wind: not_applicable, ndot.seismic: not_applicable, anchorage.lateral: not_applicable,
             anchorage.slip: fail, ndot.anchor_shear: not_applicable}}
  - name: Securing the pad alone does not lift wind or earthquake
    design: {<<: *sheared, horizontal_load: 20, anchored: true}
    expect: {checks: {anchorage.lateral: not_applicable, ndot.wind: missing, ndot.seismic: missing}}

  # Each bolt resists 0.80 × 0.38 × π/4 × 75 = 17.91 kip.
  - name: Horizontal load at the bolts' resistance
    design: {<<: &bolted {units: us, type: steel_reinforced, anchor_bolts: 2, anchor_diameter: 1, anchor_strength: 75,
             dead_load: 100, wind_structure: 30, wind_live: 6, girders: 5, site_coefficient: 1, acceleration_coefficient: 0.1},
             factored_horizontal_load: 35.8141562509}
    expect: {checks: {ndot.anchor_shear: pass}, ratios: {ndot.anchor_shear: 1.0000}}
  - name: Horizontal load just under the bolts' resistance
    design: {<<: *bolted, factored_horizontal_load: 35.778}
    expect: {checks: {ndot.anchor_shear: pass}, ratios: {ndot.anchor_shear: 0.9990}}
  - name: Horizontal load just over the bolts' resistance
    design: {<<: *bolted, factored_horizontal_load: 35.85}
    expect: {checks: {ndot.anchor_shear: fail}, ratios: {ndot.anchor_shear: 1.0010}}
  - name: Earthquake governs the bolts
    design: {<<: *bolted, acceleration_coefficient: 0.36, horizontal_load: 5}
    expect: {checks: {ndot.anchor_shear: fail}, ratios: {ndot.anchor_shear: 1.0052}}
  - name: Wind governs the bolts
    design: {<<: *bolted, wind_structure: 130}
    expect: {checks: {ndot.anchor_shear: fail}, ratios: {ndot.anchor_shear: 1.0164}}
  - name: Double shear doubles the resistance
    design: {<<: *bolted, wind_structure: 130, anchor_shear_planes: 2}
    expect: {checks: {ndot.anchor_shear: pass}, quantities: {anchor_resistance: 35.81}}
  - name: Bolts cannot be checked without the earthquake
    design: {<<: *bolted, acceleration_coefficient: null, horizontal_load: 5}
    expect: {checks: {ndot.anchor_shear: missing}}
  - name: Hole 1/4 in larger than the bolt
    design: {<<: *bolted, anchor_hole_diameter: 1.25}
    expect: {checks: {ndot.anchor_hole: pass}}
  - name: Hole just under 1/4 in larger than the bolt
    design: {<<: *bolted, anchor_hole_diameter: 1.249}
    expect: {checks: {ndot.anchor_hole: fail}}
  - name: Hole just over 1/4 in larger than the bolt
    design: {<<: *bolted, anchor_hole_diameter: 1.251}
    expect: {checks: {ndot.anchor_hole: fail}}
  - name: Bolt at 2 in from the girder
    design: {<<: *bolted, anchor_girder_distance: 2}
    expect: {checks: {ndot.anchor_girder: pass}, ratios: {ndot.anchor_girder: 1.0000}}
  - name: Bolt just under 2 in from the girder
    design: {<<: *bolted, anchor_girder_distance: 1.998}
    expect: {checks: {ndot.anchor_girder: fail}, ratios: {ndot.anchor_girder: 1.0010}}
  - name: Bolt just over 2 in from the girder
    design: {<<: *bolted, anchor_girder_distance: 2.002}
    expect: {checks: {ndot.anchor_girder: pass}, ratios: {ndot.anchor_girder: 0.9990}}
  - name: Bolt at 1/2 in clear of the bearing
    design: {<<: *bolted, anchor_pad_clearance: 0.5}
    expect: {checks: {ndot.anchor_clearance: pass}, ratios: {ndot.anchor_clearance: 1.0000}}
  - name: Bolt just under 1/2 in clear of the bearing
    design: {<<: *bolted, anchor_pad_clearance: 0.4995}
    expect: {checks: {ndot.anchor_clearance: fail}, ratios: {ndot.anchor_clearance: 1.0010}}
  - name: Bolt just over 1/2 in clear of the bearing
    design: {<<: *bolted, anchor_pad_clearance: 0.5005}
    expect: {checks: {ndot.anchor_clearance: pass}, ratios: {ndot.anchor_clearance: 0.9990}}
  - name: The bolts of a pot have no elastomer to clear
    design: {<<: *bolted, type: pot, function: fixed, live_load: 0, horizontal_load: 0}
    expect: {checks: {ndot.anchor_clearance: not_applicable, ndot.anchor_shear: pass, attachment.bolting: not_applicable}}
  # 1.2 x 0.25 x 600 = 180 kip, which is more than the stated load, the wind and 15% of 900 kip.
  - name: Bolts that hold only the masonry plate of a sliding pot need no slots
    design: {<<: *bolted, type: pot, function: expansion, slider: ptfe, masonry_thickness: 1.5, slot_length: null}
    expect: {checks: {ndot.slot: not_applicable}}
  - name: Nevada's seismic force reaches the wall of a pot
    design: &pot {units: us, type: pot, function: fixed, wall_thickness: 1.5, steel_yield: 50, dead_load: 600, live_load: 300,
      factored_horizontal_load: 140, factored_rotation: 0.03, wind_structure: 100, wind_live: 20, girders: 4,
      site_coefficient: 1.2, acceleration_coefficient: 0.25}
    expect: {ratios: {pot.wall_lateral: 1.0954}, quantities: {restraint_force: 180.0}}
  - name: And has no path past a free slider
    design: &free {<<: *pot, function: expansion, factored_horizontal_load: null, slider: bronze, bronze_self_lubricating: true}
    expect: {checks: {ndot.free: missing}}
  - {name: Unless keys take it, design: {<<: *free, shear_keys: true}, expect: {checks: {ndot.free: not_applicable}}}
  - name: A lateral load on a free slider is its friction, and is not added to it
    note: 0.1 x 200 kip against 0.2 x 140.
    design: &pushed {units: us, type: plain, function: expansion, slider: bronze, bronze_self_lubricating: true, length: 12,
      width: 24, thickness: 0.75, hardness: 60, dead_load: 140, live_load: 60, movement: 2, horizontal_load: 20}
    expect: {checks: {anchorage.lateral: pass}, ratios: {anchorage.lateral: 0.7143}}
  - {name: With too little load to hold the pad, design: {<<: *pushed, min_dead_load: 99}, expect: {checks: {anchorage.lateral: fail}}}
  - {name: Keys do not explain a wind of any size, design: {<<: *free, shear_keys: true, wind_structure: 1900, girders: 2}, expect: {checks: {ndot.tipping: missing}}}
