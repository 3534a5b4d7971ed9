# Each limit at, just under and just over the figure that its source prints.
examples:
  - name: The guide's long-span bearing suits steel-reinforced elastomer
    design: {units: si, type: steel_reinforced, dead_load: 2400, live_load: 1200, movement: 100, rotation: 0.015}
    expect: {verdict: incomplete, checks: {selection.usual_load: warn}, quantities: {preference: 2}}
  - name: Load on plain, just under 150 kip
    design: {units: us, type: plain, live_load: 0, dead_load: 149.85 kip}
    expect: {checks: {selection.load: pass}}
  - name: Load on plain, at 150 kip
    design: {units: us, type: plain, live_load: 0, dead_load: 150 kip}
    expect: {checks: {selection.load: pass}}
  - name: Load on plain, just over 150 kip
    design: {units: us, type: plain, live_load: 0, dead_load: 150.15 kip}
    expect: {checks: {selection.load: fail}}
  - name: Load on fiberglass, just under 700 kN
    design: {units: us, type: fiberglass, live_load: 0, dead_load: 699.3 kN}
    expect: {checks: {selection.load: pass}}
  - name: Load on fiberglass, at 700 kN
    design: {units: us, type: fiberglass, live_load: 0, dead_load: 700 kN}
    expect: {checks: {selection.load: pass}}
  - name: Load on fiberglass, just over 700 kN
    design: {units: us, type: fiberglass, live_load: 0, dead_load: 700.7 kN}
    expect: {checks: {selection.load: fail}}
  - name: Load on steel_reinforced, just under 4500 kN
    design: {units: us, type: steel_reinforced, live_load: 0, dead_load: 4495.5 kN}
    expect: {checks: {selection.load: pass}}
  - name: Load on steel_reinforced, at 4500 kN
    design: {units: us, type: steel_reinforced, live_load: 0, dead_load: 4500 kN}
    expect: {checks: {selection.load: pass}}
  - name: Load on steel_reinforced, just over 4500 kN
    design: {units: us, type: steel_reinforced, live_load: 0, dead_load: 4504.5 kN}
    expect: {checks: {selection.load: fail}}
  - name: Usual load on steel_reinforced, just under 50 kip
    design: {units: us, type: steel_reinforced, live_load: 0, dead_load: 49.95 kip}
    expect: {checks: {selection.usual_load: warn}}
  - name: Usual load on steel_reinforced, at 50 kip
    design: {units: us, type: steel_reinforced, live_load: 0, dead_load: 50 kip}
    expect: {checks: {selection.usual_load: pass}}
  - name: Usual load on steel_reinforced, just over 50 kip
    design: {units: us, type: steel_reinforced, live_load: 0, dead_load: 50.05 kip}
    expect: {checks: {selection.usual_load: pass}}
  - name: Usual load on steel_reinforced, just under 650 kip
    design: {units: us, type: steel_reinforced, live_load: 0, dead_load: 649.35 kip}
    expect: {checks: {selection.usual_load: pass}}
  - name: Usual load on steel_reinforced, at 650 kip
    design: {units: us, type: steel_reinforced, live_load: 0, dead_load: 650 kip}
    expect: {checks: {selection.usual_load: pass}}
  - name: Usual load on steel_reinforced, just over 650 kip
    design: {units: us, type: steel_reinforced, live_load: 0, dead_load: 650.65 kip}
    expect: {checks: {selection.usual_load: warn}}
  - name: Usual load on pot, just under 270 kip
    design: {units: us, type: pot, live_load: 0, dead_load: 269.73 kip}
    expect: {checks: {selection.usual_load: warn}}
  - name: Usual load on pot, at 270 kip
    design: {units: us, type: pot, live_load: 0, dead_load: 270 kip}
    expect: {checks: {selection.usual_load: pass}}
  - name: Usual load on pot, just over 270 kip
    design: {units: us, type: pot, live_load: 0, dead_load: 270.27 kip}
    expect: {checks: {selection.usual_load: pass}}
  - name: Usual load on spherical, just under 2250 kip
    design: {units: us, type: spherical, live_load: 0, dead_load: 2247.75 kip}
    expect: {checks: {selection.usual_load: pass}}
  - name: Usual load on spherical, at 2250 kip
    design: {units: us, type: spherical, live_load: 0, dead_load: 2250 kip}
    expect: {checks: {selection.usual_load: pass}}
  - name: Usual load on spherical, just over 2250 kip
    design: {units: us, type: spherical, live_load: 0, dead_load: 2252.25 kip}
    expect: {checks: {selection.usual_load: warn}}
  - name: Usual load on cotton_duck, just under 700 kN
    design: {units: us, type: cotton_duck, live_load: 0, dead_load: 699.3 kN}
    expect: {checks: {selection.usual_load: pass}}
  - name: Usual load on cotton_duck, at 700 kN
    design: {units: us, type: cotton_duck, live_load: 0, dead_load: 700 kN}
    expect: {checks: {selection.usual_load: pass}}
  - name: Usual load on cotton_duck, just over 700 kN
    design: {units: us, type: cotton_duck, live_load: 0, dead_load: 700.7 kN}
    expect: {checks: {selection.usual_load: warn}}
  - name: Movement of plain, just under 0.75 in
    design: {units: us, type: plain, movement: 0.74925 in}
    expect: {checks: {selection.movement: pass}}
  - name: Movement of plain, at 0.75 in
    design: {units: us, type: plain, movement: 0.75 in}
    expect: {checks: {selection.movement: pass}}
  - name: Movement of plain, just over 0.75 in
    design: {units: us, type: plain, movement: 0.75075 in}
    expect: {checks: {selection.movement: fail}}
  - name: Movement of fiberglass, just under 25 mm
    design: {units: us, type: fiberglass, movement: 24.975 mm}
    expect: {checks: {selection.movement: pass}}
  - name: Movement of fiberglass, at 25 mm
    design: {units: us, type: fiberglass, movement: 25 mm}
    expect: {checks: {selection.movement: fail}}
  - name: Movement of fiberglass, just over 25 mm
    design: {units: us, type: fiberglass, movement: 25.025 mm}
    expect: {checks: {selection.movement: fail}}
  - name: Movement of steel_reinforced, just under 150 mm
    design: {units: us, type: steel_reinforced, movement: 149.85 mm}
    expect: {checks: {selection.movement: pass}}
  - name: Movement of steel_reinforced, at 150 mm
    design: {units: us, type: steel_reinforced, movement: 150 mm}
    expect: {checks: {selection.movement: pass}}
  - name: Movement of steel_reinforced, just over 150 mm
    design: {units: us, type: steel_reinforced, movement: 150.15 mm}
    expect: {checks: {selection.movement: fail}}
  - name: Usual movement, just under 4 in
    design: {units: us, type: steel_reinforced, movement: 3.996 in}
    expect: {checks: {selection.usual_movement: pass}}
  - name: Usual movement, at 4 in
    design: {units: us, type: steel_reinforced, movement: 4 in}
    expect: {checks: {selection.usual_movement: pass}}
  - name: Usual movement, just over 4 in
    design: {units: us, type: steel_reinforced, movement: 4.004 in}
    expect: {checks: {selection.usual_movement: warn}}
  - name: Movement under a slider, just under 1 in
    design: {units: us, type: steel_reinforced, slider: ptfe, movement: 0.999 in}
    expect: {checks: {selection.slider: fail}}
  - name: Movement under a slider, at 1 in
    design: {units: us, type: steel_reinforced, slider: ptfe, movement: 1 in}
    expect: {checks: {selection.slider: pass}}
  - name: Movement under a slider, just over 1 in
    design: {units: us, type: steel_reinforced, slider: ptfe, movement: 1.001 in}
    expect: {checks: {selection.slider: pass}}
  - name: Rotation of plain, just under 0.0175 rad
    design: {units: us, type: plain, rotation: 0.0174825 rad}
    expect: {checks: {selection.rotation: pass}}
  - name: Rotation of plain, at 0.0175 rad
    design: {units: us, type: plain, rotation: 0.0175 rad}
    expect: {checks: {selection.rotation: pass}}
  - name: Rotation of plain, just over 0.0175 rad
    design: {units: us, type: plain, rotation: 0.0175175 rad}
    expect: {checks: {selection.rotation: fail}}
  - name: Rotation of fiberglass, just under 1 deg
    design: {units: us, type: fiberglass, rotation: 0.999 deg}
    expect: {checks: {selection.rotation: pass}}
  - name: Rotation of fiberglass, at 1 deg
    design: {units: us, type: fiberglass, rotation: 1 deg}
    expect: {checks: {selection.rotation: pass}}
  - name: Rotation of fiberglass, just over 1 deg
    design: {units: us, type: fiberglass, rotation: 1.001 deg}
    expect: {checks: {selection.rotation: fail}}
  - name: Rotation of cotton_duck, just under 0.015 rad
    design: {units: us, type: cotton_duck, rotation: 0.014985 rad}
    expect: {checks: {selection.rotation: pass}}
  - name: Rotation of cotton_duck, at 0.015 rad
    design: {units: us, type: cotton_duck, rotation: 0.015 rad}
    expect: {checks: {selection.rotation: pass}}
  - name: Rotation of cotton_duck, just over 0.015 rad
    design: {units: us, type: cotton_duck, rotation: 0.015015 rad}
    expect: {checks: {selection.rotation: fail}}
  - name: Rotation of steel_reinforced, just under 0.04 rad
    design: {units: us, type: steel_reinforced, rotation: 0.03996 rad}
    expect: {checks: {selection.rotation: pass}}
  - name: Rotation of steel_reinforced, at 0.04 rad
    design: {units: us, type: steel_reinforced, rotation: 0.04 rad}
    expect: {checks: {selection.rotation: pass}}
  - name: Rotation of steel_reinforced, just over 0.04 rad
    design: {units: us, type: steel_reinforced, rotation: 0.04004 rad}
    expect: {checks: {selection.rotation: fail}}
  - name: Rotation of disc, just under 0.03 rad
    design: {units: us, type: disc, rotation: 0.02997 rad}
    expect: {checks: {selection.rotation: pass}}
  - name: Rotation of disc, at 0.03 rad
    design: {units: us, type: disc, rotation: 0.03 rad}
    expect: {checks: {selection.rotation: pass}}
  - name: Rotation of disc, just over 0.03 rad
    design: {units: us, type: disc, rotation: 0.03003 rad}
    expect: {checks: {selection.rotation: fail}}
  - name: Rotation of pot, just under 0.05 rad
    design: {units: us, type: pot, rotation: 0.04995 rad}
    expect: {checks: {selection.rotation: pass}}
  - name: Rotation of pot, at 0.05 rad
    design: {units: us, type: pot, rotation: 0.05 rad}
    expect: {checks: {selection.rotation: pass}}
  - name: Rotation of pot, just over 0.05 rad
    design: {units: us, type: pot, rotation: 0.05005 rad}
    expect: {checks: {selection.rotation: fail}}
  - name: Usual rotation of a pot, just under 0.04 rad
    design: {units: us, type: pot, rotation: 0.03996 rad}
    expect: {checks: {selection.usual_rotation: pass}}
  - name: Usual rotation of a pot, at 0.04 rad
    design: {units: us, type: pot, rotation: 0.04 rad}
    expect: {checks: {selection.usual_rotation: pass}}
  - name: Usual rotation of a pot, just over 0.04 rad
    design: {units: us, type: pot, rotation: 0.04004 rad}
    expect: {checks: {selection.usual_rotation: warn}}
  - name: A pot that moves is given a slider
    design: {units: us, type: pot, movement: 2}
    expect: {checks: {selection.movement: pass}}
  - name: A pot that moves with no slider
    design: {units: us, type: pot, movement: 2, slider: none}
    expect: {checks: {selection.movement: fail}}
  - name: A cylinder about its own axis
    design: {units: us, type: cylindrical}
    expect: {checks: {selection.rotation: pass}}
  - name: A cylinder with cross rotation
    design: {units: us, type: cylindrical, cross_rotation: 0.001}
    expect: {checks: {selection.rotation: fail}}
  - name: An isolation bearing
    design: {units: us, type: isolation}
    expect: {checks: {selection.isolation: gap}}
