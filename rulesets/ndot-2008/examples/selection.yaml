examples:
  - name: Method A unless the design says otherwise
    design: {units: us, type: steel_reinforced}
    expect: {checks: {ndot.method: not_applicable, ndot.special_provision: not_applicable}}
  - name: Method B without approval
    design: {units: us, type: steel_reinforced, method: B}
    expect: {checks: {ndot.method: fail}}
  - name: Method B with approval
    design: {units: us, type: steel_reinforced, method: B, method_b_approved: true}
    expect: {checks: {ndot.method: pass, ndot.special_provision: review}}
  - name: A plain pad follows Method A whatever is stated
    design: {units: us, type: plain, method: B, hardness: 60}
    expect: {checks: {ndot.method: not_applicable, ndot.hardness: fail}}
  - name: Isolation with approval is still not checked
    design: {units: us, type: isolation, isolation_approved: true}
    expect: {verdict: incomplete, checks: {ndot.isolation: pass, scope.isolation: gap, ndot.seismic_path: not_applicable}}
  - name: Isolation refused
    design: {units: us, type: isolation, isolation_approved: false}
    expect: {checks: {ndot.isolation: fail}}
  - name: Isolation with no word on approval
    design: {units: us, type: isolation}
    expect: {checks: {ndot.isolation: missing}}

  # Figure 20.2-A. Each example tries the load, movement and rotation of one type together.
  - name: Steel-reinforced bearing at the top of its ranges
    design: {units: us, type: steel_reinforced, dead_load: 600, live_load: 50, movement: 4, rotation: 0.04}
    expect: {checks: {ndot.load_range: pass, ndot.movement_range: pass, ndot.rotation_range: pass}}
  - name: Steel-reinforced bearing just under the top of its ranges
    design: {units: us, type: steel_reinforced, dead_load: 599.35, live_load: 50, movement: 3.996, rotation: 0.03996}
    expect: {checks: {ndot.load_range: pass, ndot.movement_range: pass, ndot.rotation_range: pass}}
  - name: Steel-reinforced bearing just over the top of its ranges
    design: {units: us, type: steel_reinforced, dead_load: 600.65, live_load: 50, movement: 4.004, rotation: 0.04004}
    expect: {checks: {ndot.load_range: warn, ndot.movement_range: warn, ndot.rotation_range: warn}}
  - name: Steel-reinforced bearing at the bottom of its load range
    design: {units: us, type: steel_reinforced, dead_load: 30, live_load: 20}
    expect: {checks: {ndot.load_range: pass}}
  - name: Steel-reinforced bearing just under the bottom of its load range
    design: {units: us, type: steel_reinforced, dead_load: 29.95, live_load: 20}
    expect: {checks: {ndot.load_range: warn}}
  - name: Plain pad at the top of its ranges
    design: {units: us, type: plain, dead_load: 100, live_load: 50, movement: 0.75, rotation: 0.0175}
    expect: {checks: {ndot.load_range: pass, ndot.movement_range: pass, ndot.rotation_range: pass}}
  - name: Plain pad just under the top of its ranges
    design: {units: us, type: plain, dead_load: 99.85, live_load: 50, movement: 0.74925, rotation: 0.0174825}
    expect: {checks: {ndot.load_range: pass, ndot.movement_range: pass, ndot.rotation_range: pass}}
  - name: Plain pad just over the top of its ranges
    design: {units: us, type: plain, dead_load: 100.15, live_load: 50, movement: 0.75075, rotation: 0.0175175}
    expect: {checks: {ndot.load_range: warn, ndot.movement_range: warn, ndot.rotation_range: warn}}
  - name: Pot at the top of its ranges
    design: {units: us, type: pot, dead_load: 2200, live_load: 50, movement: 0, rotation: 0.04}
    expect: {checks: {ndot.load_range: pass, ndot.movement_range: pass, ndot.rotation_range: pass}}
  - name: Pot just over the top of its ranges
    design: {units: us, type: pot, dead_load: 2202.25, live_load: 50, movement: 0.01, rotation: 0.04004}
    expect: {checks: {ndot.load_range: warn, ndot.movement_range: warn, ndot.rotation_range: warn}}
  - name: Pot at the bottom of its load range
    design: {units: us, type: pot, dead_load: 250, live_load: 20}
    expect: {checks: {ndot.load_range: pass}}
  - name: Pot just under the bottom of its load range
    design: {units: us, type: pot, dead_load: 249.73, live_load: 20}
    expect: {checks: {ndot.load_range: warn}}
  - name: Disc at the top of its ranges
    design: {units: us, type: disc, dead_load: 2200, live_load: 50, movement: 0, rotation: 0.03}
    expect: {checks: {ndot.load_range: pass, ndot.movement_range: pass, ndot.rotation_range: pass}}
  - name: Disc just over the top of its ranges
    design: {units: us, type: disc, dead_load: 2202.25, live_load: 50, movement: 0.01, rotation: 0.03003}
    expect: {checks: {ndot.load_range: warn, ndot.movement_range: warn, ndot.rotation_range: warn}}
  - name: Disc at the bottom of its load range
    design: {units: us, type: disc, dead_load: 250, live_load: 20}
    expect: {checks: {ndot.load_range: pass}}
  - name: Disc just under the bottom of its load range
    design: {units: us, type: disc, dead_load: 249.73, live_load: 20}
    expect: {checks: {ndot.load_range: warn}}
  - name: Spherical bearing at the top of its ranges
    design: {units: us, type: spherical, dead_load: 2200, live_load: 50, movement: 0, rotation: 0.08}
    expect: {checks: {ndot.load_range: pass, ndot.movement_range: pass, ndot.rotation_range: not_applicable}}
  - name: Spherical bearing just over the top of its ranges
    design: {units: us, type: spherical, dead_load: 2202.25, live_load: 50, movement: 0.01, rotation: 0.08}
    expect: {checks: {ndot.load_range: warn, ndot.movement_range: warn, ndot.rotation_range: not_applicable}}
  - name: Spherical bearing at the bottom of its load range
    design: {units: us, type: spherical, dead_load: 250, live_load: 20}
    expect: {checks: {ndot.load_range: pass}}
  - name: Spherical bearing just under the bottom of its load range
    design: {units: us, type: spherical, dead_load: 249.73, live_load: 20}
    expect: {checks: {ndot.load_range: warn}}
  - name: Cylindrical bearing at the top of its ranges
    design: {units: us, type: cylindrical, dead_load: 2200, live_load: 50, movement: 0, rotation: 0.08}
    expect: {checks: {ndot.load_range: pass, ndot.movement_range: pass, ndot.rotation_range: not_applicable}}
  - name: Cylindrical bearing just over the top of its ranges
    design: {units: us, type: cylindrical, dead_load: 2202.25, live_load: 50, movement: 0.01, rotation: 0.08}
    expect: {checks: {ndot.load_range: warn, ndot.movement_range: warn, ndot.rotation_range: not_applicable}}
  - name: Cylindrical bearing at the bottom of its load range
    design: {units: us, type: cylindrical, dead_load: 250, live_load: 20}
    expect: {checks: {ndot.load_range: pass}}
  - name: Cylindrical bearing just under the bottom of its load range
    design: {units: us, type: cylindrical, dead_load: 249.73, live_load: 20}
    expect: {checks: {ndot.load_range: warn}}
  - name: Movements and rotations count by their resultants
    design: {units: us, type: steel_reinforced, movement: -4, cross_movement: 3, rotation: -0.04, cross_rotation: 0.03}
    expect: {checks: {ndot.movement_range: warn, ndot.rotation_range: warn}, ratios: {ndot.movement_range: 1.250,
             ndot.rotation_range: 1.250}}

  - name: A slider lifts the limit on movement
    design: &sliding {units: us, type: pot, slider: ptfe, dead_load: 1500, live_load: 500, movement: 6}
    expect: {checks: {ndot.movement_range: not_applicable, ndot.slider_range: pass}}
  - name: Slider moving at 1 in
    design: {<<: *sliding, movement: 1}
    expect: {checks: {ndot.slider_range: pass}}
  - name: Slider moving just under 1 in
    design: {<<: *sliding, movement: 0.999}
    expect: {checks: {ndot.slider_range: warn}}
  - name: Slider moving just over 1 in
    design: {<<: *sliding, movement: 1.001}
    expect: {checks: {ndot.slider_range: pass}}
  - name: Slider loaded at 2250 kip
    design: {<<: *sliding, live_load: 750}
    expect: {checks: {ndot.slider_range: pass}}
  - name: Slider loaded just under 2250 kip
    design: {<<: *sliding, live_load: 748}
    expect: {checks: {ndot.slider_range: pass}}
  - name: Slider loaded just over 2250 kip
    design: {<<: *sliding, live_load: 752}
    expect: {checks: {ndot.slider_range: warn}}
