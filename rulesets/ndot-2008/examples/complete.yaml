# Whole designs. Every example of this rule set holds on each AASHTO edition.
examples:
  - name: Bolted expansion bearing under a steel girder, fully detailed
    design: &detailed
      {units: us, type: steel_reinforced, function: expansion, method: A, length: 12, width: 20, layers: 5, layer_thickness: 0.5,
       cover_thickness: 0.25, shim_thickness: 0.125, side_cover: 0.25, elastomer: neoprene, hardness: 50, low_temperature_grade: 3,
       dead_load: 90, live_load: 60, min_dead_load: 80, rotation: 0.01, rotation_live: 0.003,
       superstructure: steel, expansion_length: 1200, temperature_max: 120, temperature_min: 20, seat: concrete, edge_distance: 4,
       plate_length: 15, plate_width: 28, plate_thickness: 1.75, slope: 0.005, rotation_movement: 0.25, slot_length: 3.5,
       anchor_bolts: 2, anchor_diameter: 1, anchor_strength: 75, anchor_hole_diameter: 1.25, anchor_girder_distance: 2.5,
       anchor_pad_clearance: 1, wind_structure: 30, wind_live: 6, girders: 5, site_coefficient: 1.2, acceleration_coefficient: 0.15}
    expect:
      verdict: pass
      quantities: {movement: 0.624, slot_required: 3.25, wind_force: 8.40, seismic_force: 16.20, anchor_resistance: 17.91}
      ratios: {ndot.anchor_shear: 0.4523, ndot.slot: 0.9286, ndot.plate_width: 0.7500, ndot.plate_length: 0.9333}
  - name: Fixed plain pad under a box girder, with shear keys
    design: &plain
      {units: us, type: plain, function: fixed, length: 8, width: 24, thickness: 0.75, elastomer: neoprene, hardness: 50,
       low_temperature_grade: 3, dead_load: 40, live_load: 25, rotation: 0.01, superstructure: cast_in_place, shear_keys: true,
       seat: concrete, edge_distance: 4}
    expect:
      verdict: pass
      checks: {ndot.side_cover: not_applicable, ndot.cover: not_applicable, ndot.method: not_applicable, ndot.slot: not_applicable}

  - name: Natural rubber fails a design that is otherwise sound
    design: {<<: *detailed, elastomer: natural_rubber}
    expect: {verdict: fail, checks: {ndot.elastomer: fail}}
  - name: Without its bolts the bearing slides in an earthquake
    design: {<<: *detailed, anchor_bolts: 0, anchor_diameter: null, anchor_hole_diameter: null, anchor_strength: null,
      anchor_girder_distance: null, anchor_pad_clearance: null, slot_length: null}
    expect: {verdict: fail, checks: {ndot.seismic: fail, ndot.wind: pass}, ratios: {ndot.seismic: 1.0125}}
  - name: A design with no slot length is incomplete
    design: {<<: *detailed, slot_length: null}
    expect: {verdict: incomplete, checks: {ndot.slot: missing}}
  - name: A pad with no seat stated is incomplete
    design: {<<: *plain, seat: null}
    expect: {verdict: incomplete, checks: {ndot.edge_distance: missing}}

  - name: The manual's example 20.4, held by friction alone
    design: &manual
      {units: us, type: steel_reinforced, function: expansion, length: 15, width: 15, layers: 8, layer_thickness: 0.419,
       cover_thickness: 0.25, shim_thickness: 0.0747, outer_shim_thickness: 0.1875, hardness: 50, dead_load: 78.4, live_load: 92,
       min_dead_load: 68, rotation: 0.0121, superstructure: steel, expansion_length: 1440, temperature_max: 120, temperature_min: 20,
       wind_structure: 31, wind_live: 6, girders: 5, site_coefficient: 1.2, acceleration_coefficient: 0.15}
    expect:
      verdict: fail
      checks: {ndot.wind: pass, ndot.seismic: fail, ndot.cover: pass, shear.deformation: pass, anchorage.slip: pass}
      quantities: {shape_factor: 8.95, thermal_movement: 0.936, movement: 0.749, wind_force: 8.7, seismic_force: 14.1}
    note: The manual cuts the thermal movement of 0.936 in to 0.93.
  - name: The manual's example 20.4, with its four bolts
    design: &manual_bolted {<<: *manual, anchor_bolts: 4, anchor_diameter: 0.75, anchor_strength: 75, anchor_shear_planes: 2}
    expect: {checks: {ndot.anchor_shear: pass, ndot.seismic: not_applicable, ndot.slot: missing}, quantities: {anchor_resistance: 20}}
  - name: One of the manual's bolts is too few in single shear
    design: {<<: *manual_bolted, anchor_bolts: 1, anchor_shear_planes: null}
    expect: {checks: {ndot.anchor_shear: fail}, ratios: {ndot.anchor_shear: 1.401}}

  - name: Review items of a bolted expansion bearing
    design: *detailed
    expect:
      checks: {ndot.access: review, ndot.construction_rotation: review, ndot.setting: review, ndot.seismic_path: review,
               ndot.bolt_ductility: review, ndot.bolt_reinforcement: review, ndot.special_provision: not_applicable,
               ndot.leveling_pad: not_applicable, ndot.multi_rotational: not_applicable, ndot.unlisted_type: not_applicable}
  - name: Review items of a fixed plain pad
    design: *plain
    expect:
      checks: {ndot.leveling_pad: review, ndot.seismic_path: review, ndot.setting: not_applicable,
               ndot.bolt_ductility: not_applicable, ndot.bolt_reinforcement: not_applicable}
  - name: A plain pad that moves is reviewed against a steel-reinforced one
    design: {units: us, type: plain, function: expansion}
    expect: {checks: {ndot.leveling_pad: review}}
  - name: A fixed steel-reinforced bearing may be at an integral abutment
    design: {units: us, type: steel_reinforced, function: fixed}
    expect: {checks: {ndot.leveling_pad: review}}
  - name: A fiberglass pad is not in the manual
    design: {units: us, type: fiberglass}
    expect: {checks: {ndot.unlisted_type: review, ndot.load_range: not_applicable, ndot.side_cover: not_applicable}}
  - name: A cotton duck pad is spared the rules for solid elastomer
    design: {units: us, type: cotton_duck, length: 4, width: 24, hardness: 90}
    expect:
      checks: {ndot.unlisted_type: review, ndot.elastomer: not_applicable, ndot.hardness: not_applicable, ndot.grade: not_applicable,
               ndot.modulus: not_applicable, ndot.plan_size: not_applicable, ndot.rotation_range: not_applicable}
  - name: A pot is spared the rules for elastomeric bearings
    design: {units: us, type: pot, function: fixed, superstructure: steel, seat: concrete, dead_load: 600, live_load: 200, rotation: 0.02}
    expect:
      verdict: incomplete
      checks: {ndot.multi_rotational: review, ndot.leveling_pad: not_applicable, ndot.holes: not_applicable, ndot.wind: not_applicable,
               ndot.edge_distance: not_applicable, ndot.plate_width: not_applicable, ndot.orientation: not_applicable, scope.borrowed: review}
