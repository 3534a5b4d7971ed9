# Standard sheet SGEB. The sheet gives seven 0.105 in shims and a height of 3.49 in. The six 3/8 in layers and the
# 1/4 in covers are inferred from that height and from the ratings, so they are secondary.
details:
  EE1: &expansion {units: us, type: steel_reinforced, function: expansion, length: 9, width: 15, layers: 6,
    layer_thickness: 0.375, cover_thickness: 0.25, shims: 7, shim_thickness: 0.105, hardness: 50}
  EE2: {<<: *expansion, width: 18}
  EE3: {<<: *expansion, width: 21}
  EE4: {<<: *expansion, width: 24}
  EE5: {<<: *expansion, width: 27}
  EE6: {<<: *expansion, width: 30}
  EE7: {<<: *expansion, width: 32}
  EE8: {<<: *expansion, width: 34}
  EE9: {<<: *expansion, width: 36}
  EF1: &fixed {<<: *expansion, function: fixed}
  EF2: {<<: *fixed, width: 18}
  EF3: {<<: *fixed, width: 21}
  EF4: {<<: *fixed, width: 24}
  EF5: {<<: *fixed, width: 27}
  EF6: {<<: *fixed, width: 30}
  EF7: {<<: *fixed, width: 32}
  EF8: {<<: *fixed, width: 34}
  EF9: {<<: *fixed, width: 36}
