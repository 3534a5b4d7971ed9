# Height and buckling.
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
  - name: Round expansion bearing by Method A
    design: &round_a {<<: *steel_a, length: null, width: null, diameter: 18, dead_load: 135, live_load: 70,
      rotation: 0.006}
    expect: {verdict: pass}
  - name: Round expansion bearing by Method B
    design: &round_b {<<: *steel_b, length: null, width: null, diameter: 18, dead_load: 240, live_load: 140}
    expect: {verdict: pass}
  - name: Plain pad
    design: &plain {units: us, type: plain, function: expansion, length: 8, width: 24, thickness: 0.75, hardness: 60,
      dead_load: 70, live_load: 25, rotation: 0.006, movement: 0.25}
    expect: {verdict: pass}
  - name: Cotton duck pad
    design: &duck {units: us, type: cotton_duck, function: fixed, length: 6, width: 20, thickness: 1.5,
      dead_load: 140, live_load: 80, rotation: 0.012, rotation_live: 0.004}
    expect: {verdict: pass}
  - name: Fiberglass pad, whose reinforcement is left unchecked
    design: &fiberglass {units: us, type: fiberglass, function: expansion, length: 10, width: 20, layers: 4,
      layer_thickness: 0.5, cover_thickness: 0.25, hardness: 50, dead_load: 80, live_load: 40, rotation: 0.008,
      movement: 0.75}
    expect: {verdict: incomplete, checks: {fiberglass.strength: gap}}

  # Height
  - name: Method A height, just within
    design: {<<: *steel_a, length: 11.26}
    expect: {checks: {stability.height: pass}}
  - name: Method A height, at the limit
    design: {<<: *steel_a, length: 11.25}
    expect: {checks: {stability.height: pass}}
  - name: Method A height, just beyond
    design: {<<: *steel_a, length: 11.24}
    expect: {checks: {stability.height: fail}}
  - name: The width governs the height of a long bearing
    design: {<<: *steel_a, width: 11}
    expect: {checks: {stability.height: fail}, ratios: {stability.height: 1.0227}}
  - name: Round Method A height, just within
    design: {<<: *round_a, diameter: 15.015}
    expect: {checks: {stability.height: pass}}
  - name: Round Method A height, at the limit
    design: {<<: *round_a, diameter: 15}
    expect: {checks: {stability.height: pass}}
  - name: Round Method A height, just beyond
    design: {<<: *round_a, diameter: 14.985}
    expect: {checks: {stability.height: fail}}
  - name: Plain pad height, just within
    design: {<<: *plain, length: 2.252}
    expect: {checks: {stability.height: pass}}
  - name: Plain pad height, at the limit
    design: {<<: *plain, length: 2.25}
    expect: {checks: {stability.height: pass}}
  - name: Plain pad height, just beyond
    design: {<<: *plain, length: 2.248}
    expect: {checks: {stability.height: fail}}
  - name: Round plain pad height, just within
    design: {<<: *plain, length: null, width: null, diameter: 3.003}
    expect: {checks: {stability.height: pass}}
  - name: Round plain pad height, at the limit
    design: {<<: *plain, length: null, width: null, diameter: 3}
    expect: {checks: {stability.height: pass}}
  - name: Round plain pad height, just beyond
    design: {<<: *plain, length: null, width: null, diameter: 2.997}
    expect: {checks: {stability.height: fail}}
  - name: Fiberglass height, just within
    design: {<<: *fiberglass, length: 7.508}
    expect: {checks: {stability.height: pass}}
  - name: Fiberglass height, at the limit
    design: {<<: *fiberglass, length: 7.5}
    expect: {checks: {stability.height: pass}}
  - name: Fiberglass height, just beyond
    design: {<<: *fiberglass, length: 7.493}
    expect: {checks: {stability.height: fail}}
  - name: Round fiberglass height, just within
    design: {<<: *fiberglass, length: null, width: null, diameter: 10.01}
    expect: {checks: {stability.height: pass}}
  - name: Round fiberglass height, at the limit
    design: {<<: *fiberglass, length: null, width: null, diameter: 10}
    expect: {checks: {stability.height: pass}}
  - name: Round fiberglass height, just beyond
    design: {<<: *fiberglass, length: null, width: null, diameter: 9.99}
    expect: {checks: {stability.height: fail}}
  - name: Cotton duck height, just within
    design: {<<: *duck, length: 4.505}
    expect: {checks: {stability.height: pass}}
  - name: Cotton duck height, at the limit
    design: {<<: *duck, length: 4.5}
    expect: {checks: {stability.height: pass}}
  - name: Cotton duck height, just beyond
    design: {<<: *duck, length: 4.496}
    expect: {checks: {stability.height: fail}}
  - name: Round cotton duck height, just within
    design: {<<: *duck, length: null, width: null, diameter: 6.006}
    expect: {checks: {stability.height: pass}}
  - name: Round cotton duck height, at the limit
    design: {<<: *duck, length: null, width: null, diameter: 6}
    expect: {checks: {stability.height: pass}}
  - name: Round cotton duck height, just beyond
    design: {<<: *duck, length: null, width: null, diameter: 5.994}
    expect: {checks: {stability.height: fail}}

  # Buckling
  - name: Buckling along with the deck held, just within
    design: {<<: *steel_b, layers: 14, dead_load: 377.7}
    expect: {checks: {stability.buckling_along: pass}}
  - name: Buckling along with the deck held, at the limit
    design: {<<: *steel_b, layers: 14, dead_load: 378.17550137}
    expect: {checks: {stability.buckling_along: pass}}
  - name: Buckling along with the deck held, just beyond
    design: {<<: *steel_b, layers: 14, dead_load: 378.7}
    expect: {checks: {stability.buckling_along: fail}}
  - name: Buckling along with the deck free, just within
    design: {<<: *steel_b, deck_fixed_along: false, dead_load: 271.3}
    expect: {checks: {stability.buckling_along: pass}}
  - name: Buckling along with the deck free, at the limit
    design: {<<: *steel_b, deck_fixed_along: false, dead_load: 271.66829864}
    expect: {checks: {stability.buckling_along: pass}}
  - name: Buckling along with the deck free, just beyond
    design: {<<: *steel_b, deck_fixed_along: false, dead_load: 272}
    expect: {checks: {stability.buckling_along: fail}}
  - name: Buckling across with the deck free, just within
    design: {<<: *steel_b, layers: 14, dead_load: 446.7}
    expect: {checks: {stability.buckling_across: pass}}
  - name: Buckling across with the deck free, at the limit
    design: {<<: *steel_b, layers: 14, dead_load: 447.26379785}
    expect: {checks: {stability.buckling_across: pass}}
  - name: Buckling across with the deck free, just beyond
    design: {<<: *steel_b, layers: 14, dead_load: 447.8}
    expect: {checks: {stability.buckling_across: fail}}
  - name: Buckling across with the deck held
    design: {<<: *steel_b, layers: 14, deck_fixed_across: true}
    expect: {checks: {stability.buckling_across: pass}, ratios: {stability.buckling_across: 0.1529}}
  - name: Round bearing buckling along, just within
    design: {<<: *round_b, layers: 16, dead_load: 605.8}
    expect: {checks: {stability.buckling_along: pass}}
  - name: Round bearing buckling along, at the limit
    design: {<<: *round_b, layers: 16, dead_load: 606.57021907}
    expect: {checks: {stability.buckling_along: pass}}
  - name: Round bearing buckling along, just beyond
    design: {<<: *round_b, layers: 16, dead_load: 607.3}
    expect: {checks: {stability.buckling_along: fail}}
  - name: Round bearing buckling across, just within
    design: {<<: *round_b, layers: 12, dead_load: 285.5}
    expect: {checks: {stability.buckling_across: pass}}
  - name: Round bearing buckling across, at the limit
    design: {<<: *round_b, layers: 12, dead_load: 285.92458384}
    expect: {checks: {stability.buckling_across: pass}}
  - name: Round bearing buckling across, just beyond
    design: {<<: *round_b, layers: 12, dead_load: 286.4}
    expect: {checks: {stability.buckling_across: fail}}
  - name: A squat bearing is stable under any load
    design: {<<: *steel_b, layers: 1, dead_load: 5000}
    expect: {checks: {stability.buckling_along: pass, stability.buckling_across: pass}}
