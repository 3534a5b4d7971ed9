examples:
  - name: Fixed pad under a bulb tee
    design: &fixed {units: us, type: cotton_duck, function: fixed, length: 5, width: 25, thickness: 1, dead_load: 150,
             live_load: 100, rotation: 0.01, rotation_live: 0.004}
    expect: {verdict: pass, ratios: {stress.cap: 0.667, stress.live: 0.400, rotation.edge_along: 0.625,
             rotation.uplift_along: 0.3125, rotation.live: 0.500}, quantities: {stress_total: 2.000, stress_live: 0.800}}
  - name: Tadros's example 3
    design: {<<: *fixed, length: 4, width: 36.8, thickness: 0.75, rotation_live: 0.005}
    expect: {verdict: pass, ratios: {stress.cap: 0.566, stress.live: 0.340, rotation.edge_along: 0.558,
             rotation.uplift_along: 0.3925, rotation.live: 0.785}}
    note: The paper states no live rotation. Its thickness of 0.59 in implies 0.005 rad.

  - name: Stress at 3 ksi
    design: {<<: *fixed, dead_load: 275}
    expect: {checks: {stress.cap: pass}, ratios: {stress.cap: 1.0000}}
  - name: Stress just under 3 ksi
    design: {<<: *fixed, dead_load: 274.6}
    expect: {checks: {stress.cap: pass}, ratios: {stress.cap: 0.9989}}
  - name: Stress just over 3 ksi
    design: {<<: *fixed, dead_load: 275.4}
    expect: {checks: {stress.cap: fail}, ratios: {stress.cap: 1.0011}}
  - name: Live stress at 2 ksi
    design: {<<: *fixed, dead_load: 100, live_load: 250}
    expect: {checks: {stress.live: pass}, ratios: {stress.live: 1.0000}}
  - name: Live stress just under 2 ksi
    design: {<<: *fixed, dead_load: 100, live_load: 249.75}
    expect: {checks: {stress.live: pass}, ratios: {stress.live: 0.9990}}
  - name: Live stress just over 2 ksi
    design: {<<: *fixed, dead_load: 100, live_load: 250.25}
    expect: {checks: {stress.live: fail}, ratios: {stress.live: 1.0010}}
  - name: Edge stress at 4 ksi
    design: {<<: *fixed, rotation: 0.04}
    expect: {checks: {rotation.edge_along: pass}, ratios: {rotation.edge_along: 1.0000}}
  - name: Edge stress just under 4 ksi
    design: {<<: *fixed, rotation: 0.03992}
    expect: {checks: {rotation.edge_along: pass}, ratios: {rotation.edge_along: 0.9990}}
  - name: Edge stress just over 4 ksi
    design: {<<: *fixed, rotation: 0.04008}
    expect: {checks: {rotation.edge_along: fail}, ratios: {rotation.edge_along: 1.0010}}
  - name: An average stress above 4 ksi fails at the edge too
    design: {<<: *fixed, width: 10}
    expect: {checks: {rotation.edge_along: fail}, ratios: {rotation.edge_along: 1.375}}
    note: The paper's form would ask for a negative thickness, and pass.
  - name: Total rotation at lift-off
    design: {<<: *fixed, rotation: 0.032}
    expect: {checks: {rotation.uplift_along: pass}, ratios: {rotation.uplift_along: 1.0000}}
  - name: Total rotation just under lift-off
    design: {<<: *fixed, rotation: 0.031968}
    expect: {checks: {rotation.uplift_along: pass}, ratios: {rotation.uplift_along: 0.9990}}
  - name: Total rotation just over lift-off
    design: {<<: *fixed, rotation: 0.032032}
    expect: {checks: {rotation.uplift_along: fail}, ratios: {rotation.uplift_along: 1.0010}}
  - name: Live rotation at its limit
    design: {<<: *fixed, rotation_live: 0.008}
    expect: {checks: {rotation.live: pass}, ratios: {rotation.live: 1.0000}}
  - name: Live rotation just under its limit
    design: {<<: *fixed, rotation_live: 0.007992}
    expect: {checks: {rotation.live: pass}, ratios: {rotation.live: 0.9990}}
  - name: Live rotation just over its limit
    design: {<<: *fixed, rotation_live: 0.008008}
    expect: {checks: {rotation.live: fail}, ratios: {rotation.live: 1.0010}}
  - name: Negative rotations count by their size
    design: {<<: *fixed, rotation: -0.048, rotation_live: -0.01}
    expect: {checks: {rotation.edge_along: fail, rotation.uplift_along: fail, rotation.live: fail},
             ratios: {rotation.edge_along: 1.100, rotation.uplift_along: 1.500, rotation.live: 1.250}}
  - name: The live rotation is never assumed
    design: {<<: *fixed, rotation_live: null}
    expect: {verdict: incomplete, checks: {rotation.live: missing}}

  - name: A round pad is not covered
    design: {<<: *fixed, length: null, width: null, diameter: 16}
    expect: {verdict: incomplete, checks: {scope.type: gap, stress.cap: not_applicable, rotation.live: not_applicable,
             scope.movement: not_applicable}}
  - name: A plain pad is not covered
    design: {<<: *fixed, type: plain}
    expect: {verdict: incomplete, checks: {scope.type: gap, stress.cap: not_applicable, rotation.live: not_applicable,
             scope.movement: not_applicable}}
  - name: A pot is not covered
    design: {units: us, type: pot, function: expansion, slider: ptfe}
    expect: {verdict: incomplete, checks: {scope.type: gap, stress.cap: not_applicable, rotation.live: not_applicable,
             scope.movement: not_applicable}}
  - name: Cross rotation is not covered
    design: {<<: *fixed, cross_rotation: -0.002}
    expect: {verdict: incomplete, checks: {scope.cross_rotation: gap}}
  - name: An expansion pad is not covered
    design: {<<: *fixed, function: expansion}
    expect: {verdict: incomplete, checks: {scope.movement: gap}}
  - name: Nor is a fixed pad with a stated movement
    design: {<<: *fixed, movement: 0.1}
    expect: {verdict: incomplete, checks: {scope.movement: gap}}
  - name: Nor is a slider
    design: {<<: *fixed, slider: ptfe}
    expect: {verdict: incomplete, checks: {scope.movement: gap}}
  - name: A service load is factored for its restraint
    design: {units: us, horizontal_load: 20, restraint_capacity: 30}
    expect: {checks: {restraint.capacity: fail}, ratios: {restraint.capacity: 1.1667}}
  - name: A factored load within its restraint
    design: {units: us, factored_horizontal_load: 27, restraint_capacity: 30}
    expect: {checks: {restraint.capacity: pass}, ratios: {restraint.capacity: 0.900}}
  - name: A rotation above its parts
    design: {units: us, type: cotton_duck, rotation: 0.01, rotation_dead: 0.004, rotation_live: 0.001}
    expect: {checks: {rotation.allowance: pass}}
  - name: A rotation below its parts
    design: {units: us, type: cotton_duck, rotation: 0.01, rotation_dead: 0.008, rotation_live: 0.004}
    expect: {checks: {rotation.allowance: warn}}
  - name: Uplift that the dead load holds down
    design: {units: us, dead_load: 40, min_live_load: -30}
    expect: {checks: {anchorage.uplift: pass}, ratios: {anchorage.uplift: 0.750}}
  - {name: No factored uplift, design: {units: us, factored_min_load: 0}, expect: {checks: {anchorage.uplift: pass}}}
  - name: Factored uplift that the traffic does not explain
    design: {units: us, dead_load: 40, min_live_load: -1, factored_min_load: -0.1}
    expect: {checks: {anchorage.uplift: fail}}
  - {name: Uplift beyond it, design: {units: us, dead_load: 40, min_live_load: -41}, expect: {checks: {anchorage.uplift: fail}}}
