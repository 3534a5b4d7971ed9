examples:
  - name: Fixed pad under an I-girder
    design: &fixed {units: us, type: cotton_duck, function: fixed, length: 5, width: 36, thickness: 1, dead_load: 150,
             live_load: 100, rotation: 0.01, rotation_live: 0.005, recess: 0.125}
    expect: {verdict: pass, checks: {ndor.slider: not_applicable, ndor.ptfe_type: not_applicable,
             ndor.ptfe_thickness: not_applicable, ndor.ptfe_bond: not_applicable, ndor.mating_thickness: not_applicable,
             ndor.mating_length: not_applicable, ndor.mating_width: not_applicable}, ratios: {stress.cap: 0.9259,
             ndor.thickness_min: 0.9434, ndor.rotation: 0.6667}, quantities: {stress_total: 1.389, volume: 180.0}}
  - name: Expansion pad with a PTFE slider
    design: &sliding {<<: *fixed, function: expansion, movement: 1.5, slider: ptfe, ptfe_type: unfilled, ptfe_thickness: 3/32 in,
             mating_thickness: 0.075, mating_length: 12, mating_width: 37}
    expect: {verdict: pass, checks: {ndor.slider: pass, ndor.ptfe_type: pass, ndor.ptfe_thickness: pass, ndor.ptfe_bond: review}}
  - name: Tadros's example 3, 37.8 in wide
    design: {<<: *fixed, length: 4.5, width: 37.8}
    expect: {verdict: pass, ratios: {stress.cap: 0.980, ndor.thickness_min: 0.849}}
  - name: Tadros's example 3, 36.8 in wide
    design: {<<: *fixed, length: 4.5, width: 36.8}
    expect: {verdict: fail, checks: {stress.cap: fail}, ratios: {stress.cap: 1.006}}
    note: The paper uses both widths. This one needs a length of 4.53 in.

  - name: Stress at 1.5 ksi
    design: {<<: *fixed, live_load: 120}
    expect: {checks: {stress.cap: pass}, ratios: {stress.cap: 1.0000}}
  - name: Stress just under 1.5 ksi
    design: {<<: *fixed, live_load: 119.73}
    expect: {checks: {stress.cap: pass}, ratios: {stress.cap: 0.9990}}
  - name: Stress just over 1.5 ksi
    design: {<<: *fixed, live_load: 120.27}
    expect: {checks: {stress.cap: fail}, ratios: {stress.cap: 1.0010}}
  - name: Length at 5.3 times the thickness
    design: {<<: *fixed, length: 5.3}
    expect: {checks: {ndor.thickness_min: pass}, ratios: {ndor.thickness_min: 1.0000}}
  - name: Length just under 5.3 times the thickness
    design: {<<: *fixed, length: 5.2947}
    expect: {checks: {ndor.thickness_min: pass}, ratios: {ndor.thickness_min: 0.9990}}
  - name: Length just over 5.3 times the thickness
    design: {<<: *fixed, length: 5.3053}
    expect: {checks: {ndor.thickness_min: fail}, ratios: {ndor.thickness_min: 1.0010}}
  - name: Thickness at 3 in
    design: {<<: *fixed, thickness: 3}
    expect: {checks: {ndor.thickness_max: pass}, ratios: {ndor.thickness_max: 1.0000}}
  - name: Thickness just under 3 in
    design: {<<: *fixed, thickness: 2.997}
    expect: {checks: {ndor.thickness_max: pass}, ratios: {ndor.thickness_max: 0.9990}}
  - name: Thickness just over 3 in
    design: {<<: *fixed, thickness: 3.003}
    expect: {checks: {ndor.thickness_max: fail}, ratios: {ndor.thickness_max: 1.0010}}
  - name: Length at 4 in
    design: {<<: *fixed, length: 4}
    expect: {checks: {ndor.length_min: pass}, ratios: {ndor.length_min: 1.0000}}
  - name: Length just under 4 in
    design: {<<: *fixed, length: 3.996}
    expect: {checks: {ndor.length_min: fail}, ratios: {ndor.length_min: 1.0010}}
  - name: Length just over 4 in
    design: {<<: *fixed, length: 4.004}
    expect: {checks: {ndor.length_min: pass}, ratios: {ndor.length_min: 0.9990}}
  - name: Rotation at 0.015 rad
    design: {<<: *fixed, rotation: 0.015}
    expect: {checks: {ndor.rotation: pass}, ratios: {ndor.rotation: 1.0000}}
  - name: Rotation just under 0.015 rad
    design: {<<: *fixed, rotation: 0.014985}
    expect: {checks: {ndor.rotation: pass}, ratios: {ndor.rotation: 0.9990}}
  - name: Rotation just over 0.015 rad
    design: {<<: *fixed, rotation: 0.015015}
    expect: {checks: {ndor.rotation: fail}, ratios: {ndor.rotation: 1.0010}}
  - name: A negative rotation counts by its size
    design: {<<: *fixed, rotation: -0.02}
    expect: {checks: {ndor.rotation: fail}, ratios: {ndor.rotation: 1.333}}
  - name: A rotation built from its parts takes the allowance
    design: {<<: *fixed, rotation: null, rotation_dead: 0.006}
    expect: {checks: {ndor.rotation: fail}, quantities: {rotation: 0.016}}
  - name: The rotation is never assumed
    design: {<<: *fixed, rotation: null}
    expect: {verdict: incomplete, checks: {ndor.rotation: missing}}
  - name: Recess at 1/8 in
    design: {<<: *fixed, recess: 0.125}
    expect: {checks: {ndor.recess: pass}, ratios: {ndor.recess: 1.0000}}
  - name: Recess just under 1/8 in
    design: {<<: *fixed, recess: 0.12487}
    expect: {checks: {ndor.recess: warn}, ratios: {ndor.recess: 1.0010}}
  - name: Recess just over 1/8 in
    design: {<<: *fixed, recess: 0.12512}
    expect: {checks: {ndor.recess: pass}, ratios: {ndor.recess: 0.9990}}
  - name: No recess is only a warning
    design: {<<: *fixed, recess: 0}
    expect: {verdict: pass, checks: {ndor.recess: warn}}

  - name: Expansion pad with no slider
    design: {<<: *fixed, function: expansion, movement: 0.05}
    expect: {verdict: fail, checks: {ndor.slider: fail}}
  - name: A fixed pad with a stated movement needs a slider
    design: {<<: *fixed, movement: 0.25}
    expect: {checks: {ndor.slider: fail}}
  - name: So does one that moves across
    design: {<<: *fixed, cross_movement: 0.25}
    expect: {checks: {ndor.slider: fail}}
  - name: Filled PTFE
    design: {<<: *sliding, ptfe_type: filled}
    expect: {checks: {ndor.ptfe_type: fail}}
  - name: PTFE of 3/32 in written as 0.094
    design: {<<: *sliding, ptfe_thickness: 0.094}
    expect: {checks: {ndor.ptfe_thickness: pass}}
  - name: PTFE just over 0.094 in
    design: {<<: *sliding, ptfe_thickness: 0.0941}
    expect: {checks: {ndor.ptfe_thickness: fail}}
  - name: PTFE just under 3/32 in, beyond rounding
    design: {<<: *sliding, ptfe_thickness: 0.0934}
    expect: {checks: {ndor.ptfe_thickness: fail}}
  - name: Stainless plate at 0.07 in thick
    design: {<<: *sliding, mating_thickness: 0.07}
    expect: {checks: {ndor.mating_thickness: pass}, ratios: {ndor.mating_thickness: 1.0000}}
  - name: Stainless plate just under 0.07 in thick
    design: {<<: *sliding, mating_thickness: 0.06993}
    expect: {checks: {ndor.mating_thickness: warn}, ratios: {ndor.mating_thickness: 1.0010}}
  - name: Stainless plate just over 0.07 in thick
    design: {<<: *sliding, mating_thickness: 0.07007}
    expect: {checks: {ndor.mating_thickness: pass}, ratios: {ndor.mating_thickness: 0.9990}}
  - name: Stainless plate at 0.078 in thick
    design: {<<: *sliding, mating_thickness: 0.078}
    expect: {checks: {ndor.mating_thickness: pass}, ratios: {ndor.mating_thickness: 1.0000}}
  - name: Stainless plate just under 0.078 in thick
    design: {<<: *sliding, mating_thickness: 0.077922}
    expect: {checks: {ndor.mating_thickness: pass}, ratios: {ndor.mating_thickness: 0.9990}}
  - name: Stainless plate just over 0.078 in thick
    design: {<<: *sliding, mating_thickness: 0.078078}
    expect: {checks: {ndor.mating_thickness: warn}, ratios: {ndor.mating_thickness: 1.0010}}
  - name: Stainless plate at 11 in long
    design: {<<: *sliding, mating_length: 11}
    expect: {checks: {ndor.mating_length: pass}, ratios: {ndor.mating_length: 1.0000}}
  - name: Stainless plate just under 11 in long
    design: {<<: *sliding, mating_length: 10.989}
    expect: {checks: {ndor.mating_length: warn}, ratios: {ndor.mating_length: 1.0010}}
  - name: Stainless plate just over 11 in long
    design: {<<: *sliding, mating_length: 11.011}
    expect: {checks: {ndor.mating_length: pass}, ratios: {ndor.mating_length: 0.9990}}
  - name: Stainless plate at the pad's length plus a long movement
    design: {<<: *sliding, movement: -7, mating_length: 12}
    expect: {checks: {ndor.mating_length: pass}, ratios: {ndor.mating_length: 1.0000}}
  - name: Stainless plate just under the pad's length plus a long movement
    design: {<<: *sliding, movement: -7, mating_length: 11.988}
    expect: {checks: {ndor.mating_length: warn}, ratios: {ndor.mating_length: 1.0010}}
  - name: Stainless plate just over the pad's length plus a long movement
    design: {<<: *sliding, movement: -7, mating_length: 12.012}
    expect: {checks: {ndor.mating_length: pass}, ratios: {ndor.mating_length: 0.9990}}
  - name: Stainless plate at 3/4 in wider than the pad
    design: {<<: *sliding, mating_width: 36.75}
    expect: {checks: {ndor.mating_width: pass}, ratios: {ndor.mating_width: 1.0000}}
  - name: Stainless plate just under 3/4 in wider than the pad
    design: {<<: *sliding, mating_width: 36.713}
    expect: {checks: {ndor.mating_width: warn}, ratios: {ndor.mating_width: 1.0010}}
  - name: Stainless plate just over 3/4 in wider than the pad
    design: {<<: *sliding, mating_width: 36.787}
    expect: {checks: {ndor.mating_width: pass}, ratios: {ndor.mating_width: 0.9990}}

  - name: A round pad is not covered
    design: {<<: *fixed, length: null, width: null, diameter: 16}
    expect: {verdict: incomplete, checks: {scope.type: gap, stress.cap: not_applicable, ndor.slider: not_applicable,
             ndor.ptfe_type: not_applicable}}
  - name: A plain pad is not covered
    design: {<<: *fixed, type: plain}
    expect: {verdict: incomplete, checks: {scope.type: gap, stress.cap: not_applicable, ndor.slider: not_applicable,
             ndor.ptfe_type: not_applicable}}
  - name: A pot is not covered
    design: {units: us, type: pot, function: expansion, slider: ptfe}
    expect: {verdict: incomplete, checks: {scope.type: gap, stress.cap: not_applicable, ndor.slider: not_applicable,
             ndor.ptfe_type: not_applicable}}
  - name: Cross rotation is not covered
    design: {<<: *fixed, cross_rotation: -0.002}
    expect: {verdict: incomplete, checks: {scope.cross_rotation: gap}}
  - name: A bronze slider is not covered
    design: {<<: *fixed, function: expansion, slider: bronze}
    expect: {checks: {scope.slider: gap, ndor.slider: fail}}
  - name: Movement across the girder
    design: {units: us, type: cotton_duck, length: 5, width: 30, cross_movement: 0.5}
    expect: {checks: {scope.cross_movement: gap}}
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
  - name: A sheet within its pad
    design: {units: us, slider: ptfe, type: cotton_duck, length: 5, width: 20, ptfe_length: 4, ptfe_width: 20}
    expect: {checks: {fit.sheet: pass}}
  - name: A sheet wider than its pad
    design: {units: us, slider: ptfe, type: cotton_duck, length: 5, width: 20, ptfe_width: 21}
    expect: {checks: {fit.sheet: fail}}
  - name: A square sheet within a round pad
    design: {units: us, slider: ptfe, type: cotton_duck, diameter: 10, ptfe_length: 6, ptfe_width: 8}
    expect: {checks: {fit.sheet: pass}}
  - name: A square sheet whose corners overhang
    design: {units: us, slider: ptfe, type: cotton_duck, diameter: 10, ptfe_length: 8, ptfe_width: 8}
    expect: {checks: {fit.sheet: fail}}
  - name: A sheet on its piston
    design: {units: us, slider: ptfe, type: pot, pot_diameter: 20, piston_thickness: 1, ptfe_diameter: 23}
    expect: {checks: {fit.sheet: pass}}
  - name: A sheet whose corners overhang its piston
    design: {units: us, slider: ptfe, type: pot, pot_diameter: 20, piston_thickness: 1, ptfe_length: 18, ptfe_width: 18}
    expect: {checks: {fit.sheet: warn}}
  - name: A shallow recess
    design: {units: us, type: cotton_duck, thickness: 1, recess: 0.25}
    expect: {checks: {fit.recess: pass, usual.recess: not_applicable}}
  - name: A recess half as deep as the pad
    design: {units: us, type: cotton_duck, thickness: 1, recess: 0.5}
    expect: {checks: {fit.recess: fail, usual.recess: warn}}
  - name: A sheet large enough
    design: {units: us, type: cotton_duck, slider: ptfe, length: 5, width: 20, ptfe_length: 4, dead_load: 80, live_load: 40}
    expect: {checks: {ndor.sheet: pass}, ratios: {ndor.sheet: 1.000}}
  - name: A sheet too small
    design: {units: us, type: cotton_duck, slider: ptfe, length: 5, width: 20, ptfe_length: 3.9, dead_load: 80, live_load: 40}
    expect: {checks: {ndor.sheet: fail}}
  - name: A plate that covers the sheet
    design: {units: us, type: cotton_duck, slider: ptfe, length: 5, width: 20, movement: 3, mating_length: 8, mating_width: 20}
    expect: {checks: {fit.mating: pass}}
  - name: A plate narrower than the sheet
    design: {units: us, type: cotton_duck, slider: ptfe, length: 5, width: 20, mating_width: 19}
    expect: {checks: {fit.mating: fail}}
  - name: Uplift that the dead load holds down
    design: {units: us, dead_load: 40, min_live_load: -30}
    expect: {checks: {anchorage.uplift: pass}, ratios: {anchorage.uplift: 0.750}}
  - {name: No factored uplift, design: {units: us, factored_min_load: 0}, expect: {checks: {anchorage.uplift: pass}}}
  - name: Factored uplift that the traffic does not explain
    design: {units: us, dead_load: 40, min_live_load: -1, factored_min_load: -0.1}
    expect: {checks: {anchorage.uplift: fail}}
  - {name: Uplift beyond it, design: {units: us, dead_load: 40, min_live_load: -41}, expect: {checks: {anchorage.uplift: fail}}}
  - {name: Guides are not covered, design: {<<: *sliding, guide_clearance: 0.1}, expect: {checks: {scope.guides: gap}}}
