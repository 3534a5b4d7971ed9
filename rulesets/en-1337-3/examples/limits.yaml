# Each figure and status here turns on one limit, so that no limit can be mistyped unnoticed. All were worked by hand.
examples:
  # The shims are 290 x 390, which leaves 105,300 mm² at 20 mm. S is 8.316, and 22.85 in a cover. G is 0.9 MPa.
  # The strains are 2.855, 0.521 and 20 / 45.2. The friction is 0.1 + 1.5 x 0.2 / (500,000 / 105,300).
  - name: Covers that just count, on a steel plate
    design: &bearing {units: si, type: steel_reinforced, function: expansion, seat: plate, length: 300, width: 400, side_cover: 5,
      layers: 4, layer_thickness: 10, cover_thickness: 2.6, shim_thickness: 4, factored_load: 1500, factored_min_load: 500,
      factored_movement: 20, factored_rotation: 0.005}
    expect:
      ratios: {layers.thickness: 0.5000, layers.side_cover: 0.8000, shim.minimum: 0.5000, shear.deformation: 0.4425,
        strain.combined: 0.5455, rotation.uplift: 0.2377}
      quantities: {cover_shape: 59.40, vertical_deflection: 2.034, friction_coefficient: 0.1632}
  - {name: Thick layers, design: {<<: *bearing, layer_thickness: 20}, expect: {ratios: {layers.thickness: 0.8000}}}
  # 6.0e-6 x 90 x 30,000 mm.
  - name: The movement that a span shows
    design: {<<: *bearing, expansion_length: 30 m, temperature_max: 40, temperature_min: -10}
    expect: {quantities: {service_movement: 16.20}}
