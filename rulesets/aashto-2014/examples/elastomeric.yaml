# What the translation added for elastomeric bearings. The figures were calculated apart from this program.
examples:
  - name: A cross rotation as large as the main one
    design: &steel {units: us, type: steel_reinforced, function: expansion, method: A, length: 12, width: 20, layers: 5,
      layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125, hardness: 50, dead_load: 110, live_load: 50,
      rotation: 0.008, cross_rotation: -0.008, movement: 1}
    expect:
      verdict: pass
      checks: {method.axis: pass, method.rotation: pass, rotation.allowance: pass}
      # G A / h, 4.8 G S² A / h and 1.6 x 0.5 x 4.8 G S² I θ / h, with S = 7.5 and h = 3.
      quantities: {shear_stiffness_min: 7.6, vertical_stiffness_max: 2808, rotational_stiffness_min: 12312, pad_moment_max: 215.65}
  - {name: And just larger, design: {<<: *steel, cross_rotation: 0.0081}, expect: {checks: {method.axis: fail}}}
  - {name: An unusual rotation, design: {<<: *steel, rotation: 0.041}, expect: {verdict: pass, checks: {method.rotation: warn, usual.rotation: not_applicable}}}
  - {name: No room for the allowance, design: {<<: *steel, rotation: 0.004, cross_rotation: 0}, expect: {checks: {rotation.allowance: warn}}}

  - {name: Hardness 60, design: {<<: *steel, hardness: 60}, expect: {checks: {material.modulus: pass}}}
  - {name: Hardness 61, design: {<<: *steel, hardness: 61}, expect: {checks: {material.modulus: fail}}}
  - {name: Hardness 49, design: {<<: *steel, hardness: 49}, expect: {checks: {material.modulus: fail}}}
  - {name: Hardness 70 under a slider, design: {<<: *steel, hardness: 70, slider: ptfe}, expect: {checks: {material.modulus: pass}}}
  - {name: But not by Method B, design: {<<: *steel, hardness: 70, slider: ptfe, method: B}, expect: {checks: {material.modulus: fail}}}
  - {name: A pad of hardness 71, design: {units: us, type: plain, hardness: 71}, expect: {checks: {material.modulus: fail}}}
  - name: G at its limit under a slider
    design: &stiff {<<: *steel, hardness: null, slider: ptfe, shear_modulus: 0.25, shear_modulus_min: 0.22, shear_modulus_max: 0.25}
    expect: {checks: {material.modulus: pass, material.modulus_ends: pass}}
  - name: And just past it
    design: {<<: *stiff, shear_modulus: 0.251, shear_modulus_max: 0.251}
    expect: {checks: {material.modulus: fail, material.modulus_ends: warn}}

  # A = 240 - 2 x π / 4 = 238.43, and the factor is 2 x 12 / 10.
  - name: Shims with two holes
    design: &holed {<<: *steel, holes: 2, hole_diameter: 1}
    expect: {checks: {shim.service: pass, shim.fatigue: pass}, ratios: {shim.service: 0.5368, shim.fatigue: 0.1678}}
  - {name: Thin shims with holes, design: {<<: *holed, shim_thickness: 0.02}, expect: {checks: {shim.service: fail, shim.fatigue: fail}}}
  - {name: Holes that leave no width, design: {<<: *holed, holes: 4, hole_diameter: 3}, expect: {checks: {shim.service: fail, shim.fatigue: fail}}}

  # S = 6.667, so the strain is 1.5 x 0.6 / (4.8 x 0.095 x 44.44).
  - name: Fiberglass at its least strength
    design: &glass {units: us, type: fiberglass, function: expansion, length: 10, width: 20, layers: 4, layer_thickness: 0.5,
      cover_thickness: 0.25, hardness: 50, dead_load: 80, live_load: 40, rotation: 0.008, movement: 0.75, fiberglass_strength: 1.1}
    expect: {verdict: pass, checks: {deflection.layer: not_applicable}, ratios: {fiberglass.strength: 1.000}, quantities: {strain_total: 0.04441}}
  - {name: And just weaker, design: {<<: *glass, fiberglass_strength: 1.099}, expect: {checks: {fiberglass.strength: fail}}}
  - {name: Fiberglass with a hole, design: {<<: *glass, holes: 1, hole_diameter: 2, fiberglass_strength: 2.75}, expect: {checks: {fiberglass.strength: pass}, ratios: {fiberglass.strength: 1.000}}}
  - {name: And too weak for it, design: {<<: *glass, holes: 1, hole_diameter: 2}, expect: {checks: {fiberglass.strength: fail}}}

  # G = 2 x 220 / 120, and the force is G x 120 x 0.1 / 2 = 22 against 28.
  - name: Cotton duck 2 in thick, which does not slip
    design: &duck {units: us, type: cotton_duck, function: expansion, length: 6, width: 20, thickness: 2, dead_load: 140,
      live_load: 80, rotation: 0.012, rotation_live: 0.004, movement: 0.1}
    expect: {verdict: pass, checks: {anchorage.slip: pass}, ratios: {anchorage.slip: 0.7857}}
  - {name: Its slip only warns, design: {<<: *duck, movement: 0.2}, expect: {verdict: pass, checks: {anchorage.slip: warn}, ratios: {anchorage.slip: 1.5714}}}
  - {name: A small lateral load on it, design: {<<: *duck, horizontal_load: 6}, expect: {checks: {anchorage.lateral: pass}}}
  - {name: With its shear too much, design: {<<: *duck, horizontal_load: 7}, expect: {verdict: pass, checks: {anchorage.lateral: warn}}}
  - {name: And too much alone, design: {<<: *duck, horizontal_load: 29}, expect: {checks: {anchorage.lateral: fail}}}
  - {name: Thicker duck, design: {<<: *duck, length: 6.5, thickness: 2.01}, expect: {verdict: incomplete, checks: {scope.duck_thickness: gap}}}
  - {name: Steel that slips fails, design: {<<: *steel, min_dead_load: 51}, expect: {checks: {anchorage.slip: fail}}}

  - {name: Uplift at the limit, design: {<<: *steel, min_dead_load: 70, min_live_load: -36}, expect: {checks: {anchorage.uplift: pass}, ratios: {anchorage.uplift: 1.000}}}
  - {name: Uplift just past it, design: {<<: *steel, min_dead_load: 70, min_live_load: -36.1}, expect: {checks: {anchorage.uplift: fail}}}
  - {name: A slope of 1%, design: {<<: *steel, slope: -0.01}, expect: {checks: {plate.taper: pass}}}
  - {name: A steeper slope, design: {<<: *steel, slope: -0.0101, plate_beveled: false}, expect: {checks: {plate.taper: fail}}}
  - {name: The same with no word on the plate, design: {<<: *steel, slope: -0.0101}, expect: {checks: {plate.taper: missing}}}
  - {name: With a tapered plate, design: {<<: *steel, slope: 0.04, plate_beveled: true}, expect: {verdict: pass}}
  - {name: A restraint that holds, design: {<<: *steel, factored_horizontal_load: 30, restraint_capacity: 30}, expect: {checks: {restraint.capacity: pass}}}
  - {name: And one that does not, design: {<<: *steel, factored_horizontal_load: 31, restraint_capacity: 30}, expect: {checks: {restraint.capacity: fail}}}
