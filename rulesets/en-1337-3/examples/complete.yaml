# The first two are published. The other figures were calculated apart from this program.
examples:
  - name: The reference note of the APPMOBIL program
    design: &note {units: si, type: steel_reinforced, function: expansion, side_cover: 5, seat: concrete, length: 500, width: 600,
      layers: 6, layer_thickness: 12, cover_thickness: 2.5, shim_thickness: 4, factored_load: 5359.645,
      factored_min_load: 1386.594, min_dead_load: 1386.594, factored_movement: 3.78, factored_cross_movement: 7.15,
      factored_rotation: 0.00554, factored_horizontal_load: 54.03}
    expect:
      verdict: pass
      ratios: {shim.strength: 0.628, stability.buckling: 0.444, anchorage.slip: 0.137, anchorage.pressure: 0.613}
  - name: A spreadsheet that follows Sétra's 2007 guide
    design: {<<: *note, length: 400, cover_thickness: 6, factored_cross_movement: 0, factored_load: 4500, factored_movement: 70}
    expect: {quantities: {reduced_area: 188800, axial_strain: 4.06, total_height: 112.0}}
  - {name: Little rotation, design: {<<: *note, factored_rotation: 0.001}, expect: {checks: {rotation.uplift_least: pass}}}
  - name: Too much of every action
    design: {<<: *note, factored_load: 13000, factored_movement: 73, factored_rotation: 0.06, factored_horizontal_load: 400,
      factored_min_load: 600, min_dead_load: 600, min_live_load: -601}
    expect:
      checks: {shear.deformation: fail, strain.combined: fail, shim.strength: fail, rotation.uplift: fail, rotation.uplift_least: warn,
        stability.buckling: fail, anchorage.slip: fail, anchorage.pressure: fail, anchorage.uplift: fail}
  - {name: No uplift, design: {<<: *note, min_live_load: -100}, expect: {checks: {anchorage.uplift: pass}}}
  - name: Each size just too small
    design: {<<: *note, shim_thickness: 1.9, layer_thickness: 4.9, side_cover: 3.9, shims: 6, thickness: 60}
    expect: {checks: {shim.minimum: fail, layers.thickness: fail, layers.side_cover: fail, layers.shims: fail, layers.height: warn}}
  - {name: A stated height, design: {<<: *note, thickness: 105}, expect: {checks: {layers.height: pass}}}
  - name: No reduced area is left
    design: {<<: *note, factored_movement: 500}
    expect: {checks: {strain.combined: fail, shim.strength: fail, stability.buckling: fail, anchorage.slip: fail, anchorage.pressure: fail}}
  - {name: Holes double the shim, design: {<<: *note, holes: 1, hole_diameter: 30}, expect: {checks: {scope.holes: gap}, ratios: {shim.strength: 1.256}}}
  - {name: A service movement across that no factored one covers, design: {<<: *note, factored_cross_movement: null, cross_movement: 20}, expect: {verdict: incomplete}}
  - {name: Bonded plates, design: {<<: *note, cover_thickness: 0, shims: 5, bonded_plates: true, side_cover: 13}, expect: {checks: {layers.backing: pass, layers.shims_uncovered: pass, layers.side_fit: pass}}}
  - {name: Bare rubber, design: {<<: *note, cover_thickness: 0, shims: 4, side_cover: 250 mm}, expect: {checks: {layers.backing: fail, layers.shims_uncovered: fail, layers.side_fit: fail}}}
  - {name: A restraint that holds, design: {<<: *note, restraint_capacity: 54.03}, expect: {checks: {restraint.capacity: pass}}}
  - {name: And one that does not, design: {<<: *note, restraint_capacity: 54}, expect: {checks: {restraint.capacity: fail}}}
  - {name: Creep beyond the factored movement, design: {<<: *note, creep_movement: 100}, expect: {checks: {stated.factored_movement: missing}}}
  - {name: A live rotation beyond the factored one, design: {<<: *note, rotation_live: 0.03}, expect: {checks: {stated.factored_rotation: missing}}}
  - {name: A least load far below the factored one, design: {<<: *note, min_live_load: -1380, factored_horizontal_load: 300}, expect: {checks: {stated.factored_min_load: missing}}}
