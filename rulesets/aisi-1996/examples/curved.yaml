# Spherical and cylindrical bearings, with each limit tried at, just inside and just outside it.
# The figures were calculated apart from this program.
examples:
  # Spheres
  - name: Sphere on PTFE
    design: &spherical {units: si, type: spherical, function: fixed, curved_surface: ptfe, ptfe_type: woven, radius: 450,
      diameter: 500, dead_load: 2800, live_load: 1400, factored_dead_load: 3500, factored_horizontal_load: 350, rotation: 0.03,
      temperature_min: -20}
    expect: {verdict: pass, quantities: {curved_stress: 21.39, subtended_angle: 0.5890, load_angle: 0.09967}}
  - {name: "Sphere total stress, at the limit", design: {<<: *spherical, live_load: 5053.981634},
     expect: {checks: {curved.stress: pass}, ratios: {curved.stress: 1.0000}}}
  - {name: "Sphere total stress, just met", design: {<<: *spherical, live_load: 5046},
     expect: {checks: {curved.stress: pass}, ratios: {curved.stress: 0.9990}}}
  - {name: "Sphere total stress, just missed", design: {<<: *spherical, live_load: 5060},
     expect: {checks: {curved.stress: fail}, ratios: {curved.stress: 1.0008}}}
  - {name: "Sphere dead-load stress, at the limit", design: {<<: *spherical, dead_load: 5890.4862255},
     expect: {checks: {curved.stress_dead: pass}, ratios: {curved.stress_dead: 1.0000}}}
  - {name: "Sphere dead-load stress, just met", design: {<<: *spherical, dead_load: 5885},
     expect: {checks: {curved.stress_dead: pass}, ratios: {curved.stress_dead: 0.9991}}}
  - {name: "Sphere dead-load stress, just missed", design: {<<: *spherical, dead_load: 5896},
     expect: {checks: {curved.stress_dead: fail}, ratios: {curved.stress_dead: 1.0009}}}
  - {name: "Sphere lateral load, at the limit", design: {<<: *spherical, factored_horizontal_load: 622.32632536},
     expect: {checks: {curved.lateral: pass}, ratios: {curved.lateral: 1.0000}}}
  - {name: "Sphere lateral load, just met", design: {<<: *spherical, factored_horizontal_load: 621.6},
     expect: {checks: {curved.lateral: pass}, ratios: {curved.lateral: 0.9990}}}
  - {name: "Sphere lateral load, just missed", design: {<<: *spherical, factored_horizontal_load: 623},
     expect: {checks: {curved.lateral: fail}, ratios: {curved.lateral: 1.0010}}}

  # Cylinders
  - name: Cylinder on PTFE
    design: &cylindrical {units: si, type: cylindrical, function: fixed, curved_surface: ptfe, ptfe_type: unfilled,
      ptfe_confined: true, radius: 350, length: 300, width: 400, dead_load: 1800, live_load: 900, factored_dead_load: 2250,
      factored_horizontal_load: 250, rotation: 0.03, temperature_min: -20}
    expect: {verdict: pass, quantities: {curved_stress: 22.50, subtended_angle: 0.4429, load_angle: 0.1107}}
  - {name: "Cylinder total stress, at the limit", design: {<<: *cylindrical, live_load: 3000},
     expect: {checks: {curved.stress: pass}, ratios: {curved.stress: 1.0000}}}
  - {name: "Cylinder total stress, just met", design: {<<: *cylindrical, live_load: 2995},
     expect: {checks: {curved.stress: pass}, ratios: {curved.stress: 0.9990}}}
  - {name: "Cylinder total stress, just missed", design: {<<: *cylindrical, live_load: 3005},
     expect: {checks: {curved.stress: fail}, ratios: {curved.stress: 1.0010}}}
  - {name: "Cylinder dead-load stress, at the limit", design: {<<: *cylindrical, dead_load: 3600},
     expect: {checks: {curved.stress_dead: pass}, ratios: {curved.stress_dead: 1.0000}}}
  - {name: "Cylinder dead-load stress, just met", design: {<<: *cylindrical, dead_load: 3596},
     expect: {checks: {curved.stress_dead: pass}, ratios: {curved.stress_dead: 0.9989}}}
  - {name: "Cylinder dead-load stress, just missed", design: {<<: *cylindrical, dead_load: 3604},
     expect: {checks: {curved.stress_dead: fail}, ratios: {curved.stress_dead: 1.0011}}}
  - {name: "Cylinder lateral load, at the limit", design: {<<: *cylindrical, factored_horizontal_load: 470.64248897},
     expect: {checks: {curved.lateral: pass}, ratios: {curved.lateral: 1.0000}}}
  - {name: "Cylinder lateral load, just met", design: {<<: *cylindrical, factored_horizontal_load: 470},
     expect: {checks: {curved.lateral: pass}, ratios: {curved.lateral: 0.9986}}}
  - {name: "Cylinder lateral load, just missed", design: {<<: *cylindrical, factored_horizontal_load: 471},
     expect: {checks: {curved.lateral: fail}, ratios: {curved.lateral: 1.0008}}}

  # Lateral load
  - name: Sphere with the load outside its surface
    note: The angle is -0.548 rad. Squaring its sine would give 6180 kN of capacity, and a pass.
    design: {<<: *spherical, factored_dead_load: 300, factored_horizontal_load: 600}
    expect: {verdict: fail, checks: {curved.lateral: fail}, quantities: {spare_angle: 0.000}}
  - name: Cylinder with the load outside its surface
    design: {<<: *cylindrical, factored_dead_load: 300, factored_horizontal_load: 600}
    expect: {verdict: fail, checks: {curved.lateral: fail}}
  - {name: "Sphere with no lateral load", design: {<<: *spherical, factored_horizontal_load: 0},
     expect: {verdict: pass, checks: {curved.lateral: pass}}}
  - name: Sphere takes the factored resultant rotation
    design: {<<: *spherical, factored_rotation: -0.04, cross_rotation: 0.03}
    expect: {checks: {curved.lateral: pass}, ratios: {curved.lateral: 0.7676}}

  # Bronze
  - name: Cylinder on bronze
    design: &bronze {<<: *cylindrical, curved_surface: bronze, ptfe_type: null, ptfe_confined: null}
    expect: {checks: {curved.lateral: fail}, ratios: {curved.lateral: 1.2934}, quantities: {curved_friction_coefficient: 0.4000}}
  - {name: "Bronze total stress, at the limit", design: {<<: *bronze, dead_load: 1620},
     expect: {checks: {curved.stress: pass}, ratios: {curved.stress: 1.0000}}}
  - {name: "Bronze total stress, just met", design: {<<: *bronze, dead_load: 1617},
     expect: {checks: {curved.stress: pass}, ratios: {curved.stress: 0.9988}}}
  - {name: "Bronze total stress, just missed", design: {<<: *bronze, dead_load: 1623},
     expect: {checks: {curved.stress: fail}, ratios: {curved.stress: 1.0012}}}
  - {name: "Bronze dead-load stress, at the limit", design: {<<: *bronze, dead_load: 2520},
     expect: {checks: {curved.stress_dead: pass}, ratios: {curved.stress_dead: 1.0000}}}
  - {name: "Bronze dead-load stress, just met", design: {<<: *bronze, dead_load: 2517},
     expect: {checks: {curved.stress_dead: pass}, ratios: {curved.stress_dead: 0.9988}}}
  - {name: "Bronze dead-load stress, just missed", design: {<<: *bronze, dead_load: 2523},
     expect: {checks: {curved.stress_dead: fail}, ratios: {curved.stress_dead: 1.0012}}}

  # Friction moments
  - {name: "Moments with no flat slider", design: {<<: *spherical, rotation_center_distance: 600},
     expect: {quantities: {curved_friction_coefficient: 0.1000, curved_moment: 378000, girder_end_moment: 252000}}}
  - name: A flat slider halves the moment
    design: {<<: *spherical, function: expansion, movement: 50, slider: bronze, ptfe_diameter: 550}
    expect: {checks: {slider.required: pass}, quantities: {curved_moment: 189000}}
