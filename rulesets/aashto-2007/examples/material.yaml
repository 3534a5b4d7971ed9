# The elastomer, the layers and the shims.
# Each limit is tried 0.1% within, at, and 0.1% beyond. The first designs are the ones that the rest vary.
examples:
  - name: Steel-reinforced expansion bearing by Method A
    design: &steel_a {units: us, type: steel_reinforced, function: expansion, method: A, length: 12, width: 20,
      layers: 5, layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125, hardness: 50, dead_load: 110,
      live_load: 50, rotation: 0.008, movement: 1}
    expect: {verdict: pass}
  - name: Steel-reinforced expansion bearing by Method B
    design: &steel_b {units: us, type: steel_reinforced, function: expansion, method: B, length: 12, width: 20,
      layers: 8, layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125, shear_modulus: 0.15,
      dead_load: 180, live_load: 100, rotation: 0.01, rotation_live: 0.003, movement: 1.5, deck_fixed_along: true}
    expect: {verdict: pass}
  - name: Plain pad
    design: &plain {units: us, type: plain, function: expansion, length: 8, width: 24, thickness: 0.75, hardness: 60,
      dead_load: 70, live_load: 25, rotation: 0.006, movement: 0.25}
    expect: {verdict: pass}
  - name: Fiberglass pad, whose reinforcement is left unchecked
    design: &fiberglass {units: us, type: fiberglass, function: expansion, length: 10, width: 20, layers: 4,
      layer_thickness: 0.5, cover_thickness: 0.25, hardness: 50, dead_load: 80, live_load: 40, rotation: 0.008,
      movement: 0.75}
    expect: {verdict: incomplete, checks: {fiberglass.strength: gap}}

  # Shear modulus
  - name: Method A greatest shear modulus, just within
    design: {<<: *steel_a, shear_modulus: 0.1748}
    expect: {checks: {material.modulus: pass}}
  - name: Method A greatest shear modulus, at the limit
    design: {<<: *steel_a, shear_modulus: 0.175}
    expect: {checks: {material.modulus: pass}}
  - name: Method A greatest shear modulus, just beyond
    design: {<<: *steel_a, shear_modulus: 0.1752}
    expect: {checks: {material.modulus: fail}}
  - name: Method A least shear modulus, just within
    design: {<<: *steel_a, shear_modulus: 0.08008}
    expect: {checks: {material.modulus: pass}}
  - name: Method A least shear modulus, at the limit
    design: {<<: *steel_a, shear_modulus: 0.08}
    expect: {checks: {material.modulus: pass}}
  - name: Method A least shear modulus, just beyond
    design: {<<: *steel_a, shear_modulus: 0.07992}
    expect: {checks: {material.modulus: fail}}
  - name: Method B greatest shear modulus, just within
    design: {<<: *steel_b, shear_modulus: 0.1748}
    expect: {checks: {material.modulus: pass}}
  - name: Method B greatest shear modulus, at the limit
    design: {<<: *steel_b, shear_modulus: 0.175}
    expect: {checks: {material.modulus: pass}}
  - name: Method B greatest shear modulus, just beyond
    design: {<<: *steel_b, shear_modulus: 0.1752}
    expect: {checks: {material.modulus: fail}}
  - name: Method B least shear modulus, just beyond
    design: {<<: *steel_b, shear_modulus: 0.0799}
    expect: {checks: {material.modulus: fail}}
  - name: Plain pad greatest shear modulus, just within
    design: {<<: *plain, shear_modulus: 0.2498}
    expect: {checks: {material.modulus: pass}}
  - name: Plain pad greatest shear modulus, at the limit
    design: {<<: *plain, shear_modulus: 0.25}
    expect: {checks: {material.modulus: pass}}
  - name: Plain pad greatest shear modulus, just beyond
    design: {<<: *plain, shear_modulus: 0.2502}
    expect: {checks: {material.modulus: fail}}
  - name: Plain pad least shear modulus, just beyond
    design: {<<: *plain, shear_modulus: 0.0799}
    expect: {checks: {material.modulus: fail}}
  - name: Fiberglass greatest shear modulus, just within
    design: {<<: *fiberglass, shear_modulus: 0.2498}
    expect: {checks: {material.modulus: pass}}
  - name: Fiberglass greatest shear modulus, at the limit
    design: {<<: *fiberglass, shear_modulus: 0.25}
    expect: {checks: {material.modulus: pass}}
  - name: Fiberglass greatest shear modulus, just beyond
    design: {<<: *fiberglass, shear_modulus: 0.2502}
    expect: {checks: {material.modulus: fail}}
  - name: Fiberglass least shear modulus, just beyond
    design: {<<: *fiberglass, shear_modulus: 0.0799}
    expect: {checks: {material.modulus: fail}}
  - name: Method A top of the stated range, just within
    design: {<<: *steel_a, shear_modulus_min: 0.1, shear_modulus_max: 0.1748}
    expect: {checks: {material.modulus_ends: pass}}
  - name: Method A top of the stated range, at the limit
    design: {<<: *steel_a, shear_modulus_min: 0.1, shear_modulus_max: 0.175}
    expect: {checks: {material.modulus_ends: pass}}
  - name: Method A top of the stated range, just beyond
    design: {<<: *steel_a, shear_modulus_min: 0.1, shear_modulus_max: 0.1752}
    expect: {checks: {material.modulus_ends: warn}}
  - name: Method A bottom of the stated range, just beyond
    design: {<<: *steel_a, shear_modulus_min: 0.0799}
    expect: {checks: {material.modulus_ends: warn}}
  - name: Method B top of the stated range, just within
    design: {<<: *steel_b, shear_modulus_max: 0.1748}
    expect: {checks: {material.modulus_ends: pass}}
  - name: Method B top of the stated range, at the limit
    design: {<<: *steel_b, shear_modulus_max: 0.175}
    expect: {checks: {material.modulus_ends: pass}}
  - name: Method B top of the stated range, just beyond
    design: {<<: *steel_b, shear_modulus_max: 0.1752}
    expect: {checks: {material.modulus_ends: warn}}
  - name: Method B bottom of the stated range, just beyond
    design: {<<: *steel_b, shear_modulus_min: 0.0799}
    expect: {checks: {material.modulus_ends: warn}}
  - name: Plain pad top of the stated range, just within
    design: {<<: *plain, shear_modulus_min: 0.1, shear_modulus_max: 0.2498}
    expect: {checks: {material.modulus_ends: pass}}
  - name: Plain pad top of the stated range, at the limit
    design: {<<: *plain, shear_modulus_min: 0.1, shear_modulus_max: 0.25}
    expect: {checks: {material.modulus_ends: pass}}
  - name: Plain pad top of the stated range, just beyond
    design: {<<: *plain, shear_modulus_min: 0.1, shear_modulus_max: 0.2502}
    expect: {checks: {material.modulus_ends: warn}}
  - name: Plain pad bottom of the stated range, just beyond
    design: {<<: *plain, shear_modulus_min: 0.0799}
    expect: {checks: {material.modulus_ends: warn}}
  - name: Fiberglass top of the stated range, just within
    design: {<<: *fiberglass, shear_modulus_min: 0.1, shear_modulus_max: 0.2498}
    expect: {checks: {material.modulus_ends: pass}}
  - name: Fiberglass top of the stated range, at the limit
    design: {<<: *fiberglass, shear_modulus_min: 0.1, shear_modulus_max: 0.25}
    expect: {checks: {material.modulus_ends: pass}}
  - name: Fiberglass top of the stated range, just beyond
    design: {<<: *fiberglass, shear_modulus_min: 0.1, shear_modulus_max: 0.2502}
    expect: {checks: {material.modulus_ends: warn}}
  - name: Fiberglass bottom of the stated range, just beyond
    design: {<<: *fiberglass, shear_modulus_min: 0.0799}
    expect: {checks: {material.modulus_ends: warn}}
  - name: Properties at hardness 50
    design: {<<: *steel_a, hardness: 50}
    expect:
      checks: {material.modulus: pass}
      quantities: {shear_modulus_min: 0.095, shear_modulus_max: 0.130, creep_ratio: 0.25}
  - name: Properties at hardness 55
    design: {<<: *steel_a, hardness: 55}
    expect:
      checks: {material.modulus: pass}
      quantities: {shear_modulus_min: 0.095, shear_modulus_max: 0.200, creep_ratio: 0.35}
  - name: Properties at hardness 60
    design: {<<: *steel_a, hardness: 60}
    expect:
      checks: {material.modulus: pass}
      quantities: {shear_modulus_min: 0.130, shear_modulus_max: 0.200, creep_ratio: 0.35}
  - name: Properties at hardness 65
    design: {<<: *steel_a, hardness: 65}
    expect:
      checks: {material.modulus: fail}
      quantities: {shear_modulus_min: 0.130, shear_modulus_max: 0.300, creep_ratio: 0.45}
  - name: Properties at hardness 70
    design: {<<: *steel_a, hardness: 70}
    expect:
      checks: {material.modulus: fail}
      quantities: {shear_modulus_min: 0.200, shear_modulus_max: 0.300, creep_ratio: 0.45}
  - name: A specified shear modulus is both ends of the range
    design: {<<: *steel_b}
    expect: {quantities: {shear_modulus_min: 0.1500, shear_modulus_max: 0.1500}}

  # Layers
  - name: Cover thickness, just within
    design: {<<: *steel_a, cover_thickness: 0.3497}
    expect: {checks: {layers.cover: pass}}
  - name: Cover thickness, at the limit
    design: {<<: *steel_a, cover_thickness: 0.35}
    expect: {checks: {layers.cover: pass}}
  - name: Cover thickness, just beyond
    design: {<<: *steel_a, cover_thickness: 0.3503}
    expect: {checks: {layers.cover: fail}}
  - name: Covers of half a layer share the rotation
    design: {<<: *steel_a}
    expect: {quantities: {effective_layers: 6.0, elastomer_thickness: 3.000, total_height: 3.750}}
  - name: Thinner covers do not share the rotation
    design: {<<: *steel_a, cover_thickness: 0.2497}
    expect: {quantities: {effective_layers: 5.0}}
  - name: One more shim than layers
    design: {<<: *steel_a, shims: 6}
    expect: {checks: {layers.shims: pass}}
  - name: One shim too few
    design: {<<: *steel_a, shims: 5}
    expect: {checks: {layers.shims: fail}}
  - name: One shim too many
    design: {<<: *steel_a, shims: 7}
    expect: {checks: {layers.shims: fail}}
  - name: Stated height 1/16 in over
    design: {<<: *steel_a, thickness: 3.8125}
    expect: {checks: {layers.height: pass}}
  - name: Stated height more than 1/16 in over
    design: {<<: *steel_a, thickness: 3.8126}
    expect: {checks: {layers.height: warn}}
  - name: Stated height more than 1/16 in under
    design: {<<: *steel_a, thickness: 3.6874}
    expect: {checks: {layers.height: warn}}
  - name: Thick covers set the shape factor of fiberglass
    design: {<<: *fiberglass, cover_thickness: 1}
    expect: {quantities: {shape_factor: 3.333}}

  # Shims
  - name: Shim at service, just within
    design: {<<: *steel_b, shim_thickness: 0.04866}
    expect: {checks: {shim.service: pass}}
  - name: Shim at service, at the limit
    design: {<<: *steel_b, shim_thickness: 0.048611111111}
    expect: {checks: {shim.service: pass}}
  - name: Shim at service, just beyond
    design: {<<: *steel_b, shim_thickness: 0.04856}
    expect: {checks: {shim.service: fail}}
  - name: Shim in fatigue, just within
    design: {<<: *steel_b, shim_thickness: 0.01738}
    expect: {checks: {shim.fatigue: pass}}
  - name: Shim in fatigue, at the limit
    design: {<<: *steel_b, shim_thickness: 0.017361111111}
    expect: {checks: {shim.fatigue: pass}}
  - name: Shim in fatigue, just beyond
    design: {<<: *steel_b, shim_thickness: 0.017344}
    expect: {checks: {shim.fatigue: fail}}
  - name: Thin outer shims govern
    design: {<<: *steel_b, outer_shim_thickness: 0.0478}
    expect: {checks: {shim.service: fail}, ratios: {shim.service: 1.0170}}
  - name: A cover thicker than the layers governs the shims
    design: {<<: *steel_b, cover_thickness: 0.75}
    expect: {ratios: {shim.service: 0.5833, shim.fatigue: 0.2083}}
