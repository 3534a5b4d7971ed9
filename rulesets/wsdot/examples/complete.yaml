# The figures were calculated apart from this program.
examples:
  # S = 8, so the live deflection is 3 x (100 / 288) / (4.8 x 0.14025 x 64) = 0.0242 in.
  - name: A bearing under a prestressed girder
    design: &pad {units: us, type: steel_reinforced, function: expansion, length: 12, width: 24, layers: 5,
      layer_thickness: 0.5, cover_thickness: 0.25, side_cover: 0.25, shim_thickness: 0.0747, shear_modulus: 0.165,
      low_temperature_grade: 3, flange_width: 26, dead_load: 180, live_load: 100, rotation: 0.008, rotation_live: 0.002,
      movement: 1}
    expect: {verdict: pass, checks: {wsdot.load: pass}, ratios: {deflection.live: 0.3868, wsdot.flange: 1.000}}
  - name: Each detail just missed
    design: {<<: *pad, method: A, shear_modulus: 0.16, layers: 1, layer_thickness: 0.3, side_cover: 0.24,
      low_temperature_grade: 2, flange_width: 25.9, dead_load: 701}
    expect:
      checks: {wsdot.method: fail, wsdot.modulus: fail, wsdot.layers: fail, wsdot.height: fail, wsdot.side_cover: fail,
        wsdot.grade: fail, wsdot.flange: fail, wsdot.load: warn}
  - {name: A hardness beside the modulus, design: {<<: *pad, hardness: 60}, expect: {checks: {wsdot.modulus: fail}}}
  - {name: A tall bearing, design: {<<: *pad, layers: 8}, expect: {checks: {wsdot.side_cover: fail}}}
  - {name: With its side cover, design: {<<: *pad, layers: 8, side_cover: 0.5}, expect: {checks: {wsdot.side_cover: pass}}}
  - {name: Too much deflection, design: {<<: *pad, strain_live: 0.021}, expect: {verdict: fail, checks: {deflection.live: fail}}}
  - {name: A plain pad keeps the edition's limit, design: {units: us, type: plain, thickness: 1, strain_live: 0.125}, expect: {checks: {deflection.live: pass}}}
  - {name: And only warns, design: {units: us, type: plain, thickness: 1, strain_live: 0.126}, expect: {checks: {deflection.live: warn}}}
