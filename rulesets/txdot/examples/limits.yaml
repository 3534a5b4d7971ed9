# Each figure and status here turns on one limit, so that no limit can be mistyped unnoticed. All were worked by hand.
examples:
  # 1.2 GS is 1.2 x 0.095 x 16 = 1.82 ksi, so the cap governs. The stress is 0.9375 ksi.
  - name: The cap on dead-load stress, and a thin shim
    design: {units: us, type: steel_reinforced, length: 16, width: 16, layers: 6, layer_thickness: 0.25, cover_thickness: 0.25,
      shim_thickness: 0.104, hardness: 50, dead_load: 240}
    expect: {checks: {txdot.details: warn}, ratios: {txdot.dead_stress: 0.781}}
