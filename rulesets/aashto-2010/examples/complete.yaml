# The figures were calculated apart from this program.
examples:
  - name: The 2009 limit on stress, with its rotation check
    design: {units: us, type: steel_reinforced, function: expansion, method: A, length: 12, width: 20, layers: 5,
      layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125, hardness: 50, dead_load: 110, live_load: 50,
      rotation: 0.008, movement: 1}
    expect: {verdict: pass, ratios: {stress.shape: 0.7485, rotation.uplift_along: 0.5616}}
