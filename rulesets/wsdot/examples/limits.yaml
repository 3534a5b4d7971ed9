# Each figure and status here turns on one limit, so that no limit can be mistyped unnoticed. All were worked by hand.
examples:
  # 4 in of elastomer, and eight shims of 1/8 in.
  - name: A bearing of 5 in, under 600 kip
    design: &pad {units: us, type: steel_reinforced, layers: 7, layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125,
      side_cover: 0.625, dead_load: 400, live_load: 200}
    expect: {ratios: {wsdot.height: 0.2000, wsdot.side_cover: 0.4000, wsdot.load: 0.7500}}
  - {name: And one just taller, design: {<<: *pad, shim_thickness: 0.13}, expect: {ratios: {wsdot.side_cover: 0.8000}}}
