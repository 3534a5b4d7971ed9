format: 1
id: bearing-selection
version: 1.2.0
corrections:
  - {version: 1.2.0, was: "A pot or a disc was sized with a dimpled sheet in no recess, which could be far wider than its backing."}
title: Which bearing types suit the demands (screening only)
family: Guides
description: >
  For `rulecheck select`. Meeting these limits means that a type is worth designing, and never that a design
  complies. The guide's Table I-A is not in our copy, so its summaries are used.
role: selection
sources:
  - Nevada DOT Structures Manual (2008), chapter 20, "Bearings"
  - Roeder and Stanton, "Steel Bridge Bearing Selection and Design Guide"
  - Tadros, Hanna and Hill, "I Girder Bearing Design for Improved Stability"
vocabulary: bearing@1.2.0
include: [movement, usual_ranges]
order: [limits, ranking]

# Each option is screened with these inputs set, and then sized under the edition in force: that of `-r`, else the
# design's own, else `size_with`. Any input that the design leaves out is assumed as in `assume`.
options:
  steel_reinforced:
    title: Steel-reinforced elastomeric bearing
    design: {type: steel_reinforced, slider: none}
    size_with: aashto-2024@1.2.0
    assume: {function: implied_function, method: '"A"', hardness: 50}
  plain:
    title: Plain elastomeric pad
    design: {type: plain, slider: none}
    size_with: aashto-2024@1.2.0
    assume: {function: implied_function, hardness: 60}
  cotton_duck:
    title: Cotton duck pad
    design: {type: cotton_duck, slider: null}
    size_with: aashto-2024@1.2.0
    assume:
      function: implied_function
      <<: &sliding {slider: slider, ptfe_type: assumed_ptfe, temperature_min: assumed_temperature}
  fiberglass:
    title: Fiberglass-reinforced pad
    design: {type: fiberglass, slider: none}
    size_with: aashto-2024@1.2.0
    assume: {function: implied_function, hardness: 55}
  steel_reinforced_ptfe:
    title: Steel-reinforced bearing under a PTFE slider
    design: {type: steel_reinforced, slider: ptfe}
    size_with: aashto-2024@1.2.0
    assume: {function: implied_function, method: '"A"', hardness: 55, <<: *sliding}
  pot:
    title: Pot bearing
    design: {type: pot, slider: null}
    size_with: aashto-2024@1.2.0
    assume:
      <<: *sliding
      function: implied_function
      factored_rotation: assumed_factored_rotation
      seat: '"concrete"'
      hardness: 55
      ring_type: '"round"'
      rings: 1
      ptfe_confined: assumed_recess
      steel_yield: 50 * ksi
  disc:
    title: Disc bearing
    design: {type: disc, slider: null}
    size_with: aashto-2024@1.2.0
    assume: {<<: *sliding, function: implied_function, seat: '"concrete"', disc_hardness: 55, ptfe_confined: assumed_recess}
  spherical:
    title: Spherical bearing
    design: {type: spherical, slider: null}
    size_with: aashto-2024@1.2.0
    assume: &curved
      <<: *sliding
      function: implied_function
      curved_surface: '"ptfe"'
      ptfe_type: '"woven"'
      factored_rotation: assumed_factored_rotation
  cylindrical:
    title: Cylindrical bearing
    design: {type: cylindrical, slider: null}
    size_with: aashto-2024@1.2.0
    assume: *curved

parameters:
  coldest_in_table: {title: Lowest temperature in the friction table, value: -45 degC, cite: AISI Table II-B}
  assumed_rotation_factor: {title: Factor assumed on the whole rotation, value: 1.75, cite: for sizing only}
  assumed_allowance: {title: Allowance assumed in the factored rotation, value: 0.010 rad, cite: LRFD 14.4.2.2}

quantities:
  service_load:
    title: Total service load
    symbol: P_T
    formula: >
      total_load if given(total_load) and not (given(dead_load) or given(dc_load)) else dead_load + live_load
  travel: {title: Resultant movement, symbol: Δ, formula: "hypot(movement, cross_movement)"}
  turn: {title: Resultant rotation, symbol: θ, unit: rad, formula: "hypot(rotation, cross_rotation)"}
  multi_rotational:
    title: A high-load, multi-rotational bearing
    formula: type in ("pot", "disc", "spherical", "cylindrical")
  assumed_ptfe: {title: PTFE assumed for a slider, reported: true, when: slider == "ptfe", formula: '"dimpled_lubricated"'}
  assumed_recess: {title: The sheet is assumed to be recessed, reported: true, when: slider == "ptfe", formula: slider == "ptfe"}
  assumed_temperature: {title: Lowest temperature assumed, reported: true, when: slider == "ptfe", formula: coldest_in_table}
  assumed_factored_rotation:
    {title: Factored rotation assumed, reported: true, unit: rad, formula: assumed_rotation_factor * abs(rotation) + assumed_allowance}
  implied_function:
    title: Fixed or expansion, as the movement implies
    reported: true
    formula: '"expansion" if travel > 0 else "fixed"'

amend:
  inputs:
    slider:
      cite: Nevada Figure 20.2-A; Tadros, NDOR guideline (6)
      default:
        cases:
          needed: {when: (multi_rotational or type == "cotton_duck") and travel > 0, value: ptfe}
