source: The 7th-edition Method A worksheet by Abdul Rochim (Colorado DOT's example 2)
design: {units: us, id: Type 1, type: steel_reinforced, function: expansion, method: A, length: 12, width: 25,
  layers: 5, layer_thickness: 0.5, cover_thickness: 0.125, shim_thickness: 0.125, hardness: 50, dead_load: 102, live_load: 43,
  thermal_coefficient: 6.0e-6, expansion_length: 900, temperature_max: 100, temperature_min: -20,
  creep_movement: 0.21, shrinkage_movement: 0.07, shortening_movement: 0, live_movement: 0.01,
  strain_live: 0.005, strain_dead: 0.0175, strain_total: 0.026}
runs:
  - rules: aashto-2014
    verdict: pass
    quantities: {shape_factor: "8.1081", stress_total: "0.4833", movement: "1.0676", total_height: "3.50", deflection_live: "0.0138"}
    ratios: {method.scope: "0.598", stress.shape: "0.502", anchorage.slip: "0.742", stability.height: "0.875"}
  - rules: aashto-2007
    note: The worksheet has no rotation, which 2007 needs.
    verdict: incomplete
    lacks: [rotation]
    checks: {rotation.uplift_along: missing, stress.shape: pass}
