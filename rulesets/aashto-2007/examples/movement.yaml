# Shear deformation and slip.
# Each limit is tried 0.1% within, at, and 0.1% beyond. The first designs are the ones that the rest vary.
examples:
  - name: Steel-reinforced expansion bearing by Method A
    design: &steel_a {units: us, type: steel_reinforced, function: expansion, method: A, length: 12, width: 20,
      layers: 5, layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125, hardness: 50, dead_load: 110,
      live_load: 50, rotation: 0.008, movement: 1}
    expect: {verdict: pass}
  - name: Steel-reinforced expansion bearing by Method B
    design: &steel_b {units: us, type: steel_reinforced, function: expansion, method: B, length: 12, width: 20,
      layers: 8, layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125, shear_modulus: 0.15,
      dead_load: 180, live_load: 100, rotation: 0.01, rotation_live: 0.003, movement: 1.5, deck_fixed_along: true}
    expect: {verdict: pass}
  - name: Plain pad
    design: &plain {units: us, type: plain, function: expansion, length: 8, width: 24, thickness: 0.75, hardness: 60,
      dead_load: 70, live_load: 25, rotation: 0.006, movement: 0.25}
    expect: {verdict: pass}
  - name: Cotton duck pad
    design: &duck {units: us, type: cotton_duck, function: fixed, length: 6, width: 20, thickness: 1.5,
      dead_load: 140, live_load: 80, rotation: 0.012, rotation_live: 0.004}
    expect: {verdict: pass}
  - name: Fiberglass pad, whose reinforcement is left unchecked
    design: &fiberglass {units: us, type: fiberglass, function: expansion, length: 10, width: 20, layers: 4,
      layer_thickness: 0.5, cover_thickness: 0.25, hardness: 50, dead_load: 80, live_load: 40, rotation: 0.008,
      movement: 0.75}
    expect: {verdict: incomplete, checks: {fiberglass.strength: gap}}

  # Shear deformation
  - name: Method A shear deformation, just within
    design: {<<: *steel_a, movement: 1.4985}
    expect: {checks: {shear.deformation: pass}}
  - name: Method A shear deformation, at the limit
    design: {<<: *steel_a, movement: 1.5}
    expect: {checks: {shear.deformation: pass}}
  - name: Method A shear deformation, just beyond
    design: {<<: *steel_a, movement: 1.5015}
    expect: {checks: {shear.deformation: fail}}
  - name: Method B shear deformation, just within
    design: {<<: *steel_b, movement: 2.248}
    expect: {checks: {shear.deformation: pass}}
  - name: Method B shear deformation, at the limit
    design: {<<: *steel_b, movement: 2.25}
    expect: {checks: {shear.deformation: pass}}
  - name: Method B shear deformation, just beyond
    design: {<<: *steel_b, movement: 2.252}
    expect: {checks: {shear.deformation: fail}}
  - name: Plain pad shear deformation, just within
    design: {<<: *plain, movement: 0.3746}
    expect: {checks: {shear.deformation: pass}}
  - name: Plain pad shear deformation, at the limit
    design: {<<: *plain, movement: 0.375}
    expect: {checks: {shear.deformation: pass}}
  - name: Plain pad shear deformation, just beyond
    design: {<<: *plain, movement: 0.3754}
    expect: {checks: {shear.deformation: fail}}
  - name: Fiberglass shear deformation, just within
    design: {<<: *fiberglass, movement: 1.2488}
    expect: {checks: {shear.deformation: pass}}
  - name: Fiberglass shear deformation, at the limit
    design: {<<: *fiberglass, movement: 1.25}
    expect: {checks: {shear.deformation: pass}}
  - name: Fiberglass shear deformation, just beyond
    design: {<<: *fiberglass, movement: 1.251}
    expect: {checks: {shear.deformation: fail}}
  - name: Cotton duck shear deformation, just within
    design: {<<: *duck, movement: 0.14985}
    expect: {checks: {shear.deformation: pass}}
  - name: Cotton duck shear deformation, at the limit
    design: {<<: *duck, movement: 0.15}
    expect: {checks: {shear.deformation: pass}}
  - name: Cotton duck shear deformation, just beyond
    design: {<<: *duck, movement: 0.15015}
    expect: {checks: {shear.deformation: fail}}
  - name: Movements along and across combine, whatever their signs
    design: {<<: *steel_a, movement: -1.2, cross_movement: 1.6}
    expect: {checks: {shear.deformation: fail}, ratios: {shear.deformation: 1.3333}}
  - name: Movement of a steel girder
    design: {<<: *steel_a, movement: null, superstructure: steel, expansion_length: 1000, temperature_max: 110,
      temperature_min: -10}
    expect: {quantities: {thermal_movement: 0.7800, movement: 0.9360}}
  - name: Movement of a cast-in-place girder, whose parts never cancel
    design: {<<: *steel_a, movement: null, superstructure: cast_in_place, expansion_length: 1000, temperature_max: 90,
      temperature_min: -10, creep_movement: -0.3, shrinkage_movement: 0.2, shortening_movement: 0.1,
      live_movement: 0.04, other_movement: -0.02}
    expect: {quantities: {thermal_movement: 0.6000, movement: 1.3800}}

  # Slip
  - name: Slip under the shear deformation, just within
    design: {<<: *steel_a, min_dead_load: 52.05}
    expect: {checks: {anchorage.slip: pass}}
  - name: Slip under the shear deformation, at the limit
    design: {<<: *steel_a, min_dead_load: 52}
    expect: {checks: {anchorage.slip: pass}}
  - name: Slip under the shear deformation, just beyond
    design: {<<: *steel_a, min_dead_load: 51.95}
    expect: {checks: {anchorage.slip: fail}}
  - name: Slip under a horizontal load, just within
    design: {<<: *steel_a, horizontal_load: 11.58}
    expect: {checks: {anchorage.lateral: pass}}
  - name: Slip under a horizontal load, at the limit
    design: {<<: *steel_a, horizontal_load: 11.6}
    expect: {checks: {anchorage.lateral: pass}}
  - name: Slip under a horizontal load, just beyond
    design: {<<: *steel_a, horizontal_load: 11.62}
    expect: {checks: {anchorage.lateral: fail}}
  - name: Fixed cotton duck pad under a horizontal load
    design: {<<: *duck, horizontal_load: 30}
    expect: {checks: {anchorage.lateral: fail}, ratios: {anchorage.lateral: 1.0714}}
