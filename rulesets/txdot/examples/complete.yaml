# The ratings are the standard sheet's. The other figures were calculated apart from this program.
examples:
  - name: EE3 under an ordinary girder
    design: &pad {units: us, detail: EE3, dead_load: 130, live_load: 60, rotation: 0.008, movement: 1}
    expect:
      verdict: pass
      checks: {txdot.details: pass}
      ratios: {stress.shape: 0.8398, stress.cap: 0.6702, txdot.dead_stress: 0.7183, anchorage.slip: 0.4626, stability.height: 0.9167}
  - name: EE1 at its rated loads
    design: {units: us, detail: EE1, dead_load: 115, live_load: 29, min_dead_load: 59, rotation: 0.008, movement: 1.375}
    expect: {ratios: {stress.shape: 1.00, txdot.dead_stress: 1.00, anchorage.slip: 1.00}, quantities: {total_height: 3.485}}
  - {name: Overloaded, design: {<<: *pad, dead_load: 224}, expect: {checks: {stress.shape: fail, stress.cap: fail, txdot.dead_stress: fail}}}
  - name: A fixed pad gets no increase
    design: &fixed {<<: *pad, detail: EF3, movement: null}
    expect: {verdict: pass, ratios: {stress.shape: 0.8398}}
  - {name: Fixed and overloaded, design: {<<: *fixed, live_load: 154}, expect: {checks: {stress.shape: fail, stress.cap: fail}}}
  - {name: Method B has the same limits, design: {<<: *pad, method: B}, expect: {checks: {stress.shape: pass, stress.cap: pass}}}
  - {name: And fails them alike, design: {<<: *pad, method: B, live_load: 154}, expect: {checks: {stress.shape: fail, stress.cap: fail}}}
  # 0.02 x 0.8 x 9 / 2 = 0.072, against the strain times 2.75.
  - {name: Rotation just met, design: {<<: *pad, rotation: 0.02, strain_total: 0.0262}, expect: {checks: {txdot.rotation: pass}, ratios: {txdot.rotation: 0.9993}}}
  - {name: Rotation just missed, design: {<<: *pad, rotation: 0.02, strain_total: 0.0261}, expect: {checks: {txdot.rotation: fail}}}
  - {name: A slope takes from the friction, design: {<<: *pad, slope: -0.05, min_dead_load: 80}, expect: {checks: {anchorage.slip: fail}, ratios: {anchorage.slip: 1.0023}}}
  - {name: A tapered pad, design: {<<: *pad, slope: 0.055, plate_beveled: false}, expect: {verdict: incomplete, checks: {plate.taper: pass, txdot.tapered: gap}}}
  - {name: Too steep for one, design: {<<: *pad, slope: 0.056, plate_beveled: false}, expect: {checks: {plate.taper: fail}}}
  - name: A beveled plate leaves the friction whole
    design: {<<: *pad, slope: 0.056, plate_beveled: true}
    expect: {verdict: pass, ratios: {anchorage.slip: 0.4626}}
  - {name: Natural rubber, design: {<<: *pad, elastomer: natural_rubber}, expect: {checks: {txdot.material: fail}}}
  - {name: A narrower range of G, design: {<<: *pad, shear_modulus_min: 0.11}, expect: {checks: {txdot.modulus: fail}}}
  - name: Movement from the span alone
    design: {<<: *pad, movement: null, superstructure: precast, expansion_length: 200 ft, creep_movement: 0.4, shrinkage_movement: 0.3}
    expect: {verdict: pass, quantities: {movement: 1.008}}
  - name: In the Panhandle
    design: {<<: *pad, movement: null, superstructure: steel, expansion_length: 100 ft, temperature_change: 105}
    expect: {quantities: {movement: 0.819}}
  - name: Layers and covers of 1/4 in, with thin shims
    design: &thin {units: us, type: steel_reinforced, length: 8, width: 21, layers: 8, layer_thickness: 0.25,
      cover_thickness: 0.25, shim_thickness: 0.0747}
    expect: {checks: {layers.cover: not_applicable, txdot.details: warn}}
  - {name: Other covers are limited, design: {<<: *thin, cover_thickness: 0.32}, expect: {checks: {layers.cover: fail}}}
  - {name: Too much rubber, design: {<<: *thin, layers: 9, method: A}, expect: {checks: {stability.height: fail}}}
  - {name: Round, design: {<<: *thin, length: null, width: null, diameter: 10}, expect: {checks: {stability.height: pass}}}
  - {name: Round and too tall, design: {<<: *thin, length: null, width: null, diameter: 9.9}, expect: {checks: {stability.height: fail}}}
  - {name: Method B is held to the height too, design: {<<: *thin, layers: 9, method: B}, expect: {checks: {stability.height: fail}}}
  - {name: And meets it, design: {<<: *thin, method: B}, expect: {checks: {stability.height: pass}}}
  - {name: A stated G below the range, design: {<<: *pad, shear_modulus: 0.08}, expect: {checks: {txdot.modulus: fail}}}
  # S is 8.4, so Method B estimates a strain of 1.005 / (4.8 x 0.095 x 8.4²) = 0.0312. The rotation needs 0.0327.
  - name: A softer G that would take up the rotation
    design: {<<: *pad, method: B, rotation: 0.025, shear_modulus_min: 0.09}
    expect: {checks: {txdot.rotation: pass, stated.shear_modulus_min: missing}}
  - name: A stated strain that alone takes it up
    design: {<<: *pad, method: B, rotation: 0.025, strain_total: 0.04}
    expect: {checks: {txdot.rotation: pass, stated.strain_total: warn}}
  - {name: A lateral load on the level, design: {<<: *fixed, horizontal_load: 25}, expect: {checks: {anchorage.lateral: pass}}}
  - {name: And on a slope, design: {<<: *fixed, horizontal_load: 25, slope: 0.01}, expect: {checks: {anchorage.lateral: fail}}}
  - name: And with a beveled plate
    design: {<<: *fixed, horizontal_load: 25, slope: 0.01, plate_beveled: true}
    expect: {checks: {anchorage.lateral: pass}}
  # The friction is 0.1 x 190 = 19 kip, against 0.2 x 130, and then 0.14 x 130.
  - name: A lateral load on a free slider is its friction, and is not added to it
    design: &sliding {<<: *pad, slider: bronze, bronze_self_lubricating: true, movement: 3, horizontal_load: 19}
    expect: {checks: {anchorage.lateral: pass}, ratios: {anchorage.lateral: 0.7308}}
  - {name: But the slope still counts, design: {<<: *sliding, slope: 0.06}, expect: {checks: {anchorage.lateral: fail}, ratios: {anchorage.lateral: 1.044}}}
  - {name: A stated movement below the Panhandle's, design: {<<: *pad, expansion_length: 200 ft, temperature_change: 105}, expect: {verdict: incomplete}}
