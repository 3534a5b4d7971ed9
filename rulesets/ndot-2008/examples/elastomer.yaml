examples:
  - name: No holes
    design: &steel {units: us, type: steel_reinforced}
    expect: {checks: {ndot.holes: pass}}
  - name: Bolt holes through the elastomer
    design: {<<: *steel, holes: 2, hole_diameter: 1.25}
    expect: {checks: {ndot.holes: fail}}
  - name: A dowel hole in a plain pad
    design: {units: us, type: plain, holes: 1, hole_diameter: 1.5}
    expect: {checks: {ndot.holes: fail}}
  - name: Neoprene of Grade 3 and hardness 50
    design: {<<: *steel, elastomer: neoprene, low_temperature_grade: 3, hardness: 50}
    expect: {checks: {ndot.elastomer: pass, ndot.grade: pass, ndot.hardness: pass, ndot.modulus: pass}}
  - name: Natural rubber of Grade 2 and hardness 60
    design: {units: us, type: plain, elastomer: natural_rubber, low_temperature_grade: 2, hardness: 60}
    expect: {checks: {ndot.elastomer: fail, ndot.grade: fail, ndot.hardness: fail}}
  - name: Grade 4
    design: {<<: *steel, low_temperature_grade: 4}
    expect: {checks: {ndot.grade: pass}}
  - name: The elastomer is not described
    design: *steel
    expect: {checks: {ndot.elastomer: missing, ndot.grade: missing, ndot.hardness: missing}}
  - name: Hardness 55 spans 0.095 to 0.200 ksi
    design: {<<: *steel, hardness: 55}
    expect: {checks: {ndot.hardness: pass, ndot.modulus: pass}, quantities: {shear_modulus_min: 0.095, shear_modulus_max: 0.200}}
  - name: Hardness between 50 and 55
    design: {<<: *steel, hardness: 52}
    expect: {checks: {ndot.hardness: fail}}
  - name: Method B is free of the hardness rules
    design: {<<: *steel, method: B, hardness: 60, shear_modulus: 0.15}
    expect: {checks: {ndot.hardness: not_applicable, ndot.modulus: not_applicable}}

  - name: Least modulus at the bottom of the range for hardness 50
    design: {<<: *steel, hardness: 50, shear_modulus_min: 0.095}
    expect: {checks: {ndot.modulus: pass}}
  - name: Least modulus just under the bottom of the range for hardness 50
    design: {<<: *steel, hardness: 50, shear_modulus_min: 0.094905}
    expect: {checks: {ndot.modulus: pass}}
  - name: Least modulus just over the bottom of the range for hardness 50
    design: {<<: *steel, hardness: 50, shear_modulus_min: 0.095095}
    expect: {checks: {ndot.modulus: fail}}
  - name: Greatest modulus at the top of the range for hardness 50
    design: {<<: *steel, hardness: 50, shear_modulus_max: 0.13}
    expect: {checks: {ndot.modulus: pass}}
  - name: Greatest modulus just under the top of the range for hardness 50
    design: {<<: *steel, hardness: 50, shear_modulus_max: 0.12987}
    expect: {checks: {ndot.modulus: fail}}
  - name: Greatest modulus just over the top of the range for hardness 50
    design: {<<: *steel, hardness: 50, shear_modulus_max: 0.13013}
    expect: {checks: {ndot.modulus: pass}}
  - name: Hardness 55 with only the range of 50
    design: {<<: *steel, hardness: 55, shear_modulus_min: 0.095, shear_modulus_max: 0.13}
    expect: {checks: {ndot.modulus: fail}}
  - name: One specified modulus does not span the range
    design: {<<: *steel, hardness: 50, shear_modulus: 0.095}
    expect: {checks: {ndot.modulus: fail}}

  - name: Length at 6 in
    design: {<<: *steel, width: 12, length: 6}
    expect: {checks: {ndot.plan_size: pass}, ratios: {ndot.plan_size: 1.0000}}
  - name: Length just under 6 in
    design: {<<: *steel, width: 12, length: 5.994}
    expect: {checks: {ndot.plan_size: fail}, ratios: {ndot.plan_size: 1.0010}}
  - name: Length just over 6 in
    design: {<<: *steel, width: 12, length: 6.006}
    expect: {checks: {ndot.plan_size: pass}, ratios: {ndot.plan_size: 0.9990}}
  - name: Width just under 6 in
    design: {<<: *steel, length: 12, width: 5.994}
    expect: {checks: {ndot.plan_size: fail}}
  - name: Diameter just under 6 in
    design: {<<: *steel, diameter: 5.994}
    expect: {checks: {ndot.plan_size: fail, ndot.orientation: not_applicable}}
  - name: Length at the width
    design: {<<: *steel, width: 12, length: 12}
    expect: {checks: {ndot.orientation: pass}, ratios: {ndot.orientation: 1.0000}}
  - name: Length just under the width
    design: {<<: *steel, width: 12, length: 11.988}
    expect: {checks: {ndot.orientation: pass}, ratios: {ndot.orientation: 0.9990}}
  - name: Length just over the width
    design: {<<: *steel, width: 12, length: 12.012}
    expect: {checks: {ndot.orientation: warn}, ratios: {ndot.orientation: 1.0010}}
  - name: Side cover at 1/8 in
    design: {<<: *steel, side_cover: 0.125}
    expect: {checks: {ndot.side_cover: pass}, ratios: {ndot.side_cover: 1.0000}}
  - name: Side cover just under 1/8 in
    design: {<<: *steel, side_cover: 0.12487}
    expect: {checks: {ndot.side_cover: fail}, ratios: {ndot.side_cover: 1.0010}}
  - name: Side cover just over 1/8 in
    design: {<<: *steel, side_cover: 0.12512}
    expect: {checks: {ndot.side_cover: pass}, ratios: {ndot.side_cover: 0.9990}}
  - name: Cover at 70% of a layer
    design: {<<: *steel, layer_thickness: 0.375, cover_thickness: 0.2625}
    expect: {checks: {ndot.cover: pass}, ratios: {ndot.cover: 1.0000}}
  - name: Cover just under 70% of a layer
    design: {<<: *steel, layer_thickness: 0.375, cover_thickness: 0.26224}
    expect: {checks: {ndot.cover: pass}, ratios: {ndot.cover: 0.9990}}
  - name: Cover just over 70% of a layer
    design: {<<: *steel, layer_thickness: 0.375, cover_thickness: 0.26276}
    expect: {checks: {ndot.cover: fail}, ratios: {ndot.cover: 1.0010}}
  - name: Edge distance at 3 in
    design: {<<: *steel, seat: concrete, edge_distance: 3}
    expect: {checks: {ndot.edge_distance: pass}, ratios: {ndot.edge_distance: 1.0000}}
  - name: Edge distance just under 3 in
    design: {<<: *steel, seat: concrete, edge_distance: 2.997}
    expect: {checks: {ndot.edge_distance: fail}, ratios: {ndot.edge_distance: 1.0010}}
  - name: Edge distance just over 3 in
    design: {<<: *steel, seat: concrete, edge_distance: 3.003}
    expect: {checks: {ndot.edge_distance: pass}, ratios: {ndot.edge_distance: 0.9990}}
  - name: No edge distance is asked on a masonry plate
    design: {<<: *steel, seat: plate, edge_distance: 1}
    expect: {checks: {ndot.edge_distance: not_applicable}}
