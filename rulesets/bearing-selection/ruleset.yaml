format: 1
id: bearing-selection
version: 1.1.0
title: Which bearing types suit the demands (screening only)
description: >
  For `rulecheck select`. Meeting these limits means that a type is worth designing, and never that a design
  complies. The guide's Table I-A is not in our copy, so its summaries are used.
role: selection
sources:
  - Nevada DOT Structures Manual (2008), chapter 20, "Bearings"
  - Roeder and Stanton, "Steel Bridge Bearing Selection and Design Guide"
  - Tadros, Hanna and Hill, "I Girder Bearing Design for Improved Stability"
vocabulary: bearing@1.1.0
include: [movement, usual_ranges]
order: [limits, ranking]

# Each option is screened with these inputs set. One with `size_with` is then sized under those
# rules, assuming the formulas in `assume` for any input that the design leaves out.
options:
  steel_reinforced:
    title: Steel-reinforced elastomeric bearing
    design: {type: steel_reinforced, slider: none}
    size_with: aashto-2024@1.1.0
    assume: {function: implied_function, method: '"A"', hardness: 50}
  plain:
    title: Plain elastomeric pad
    design: {type: plain, slider: none}
    size_with: aashto-2024@1.1.0
    assume: {function: implied_function, hardness: 60}
  cotton_duck:
    title: Cotton duck pad
    design: {type: cotton_duck, slider: null}
    size_with: ndor-cdp@1.1.0
    assume: {function: implied_function, slider: slider, ptfe_type: '"unfilled"', ptfe_thickness: 3 / 32 * inch}
  fiberglass:
    title: Fiberglass-reinforced pad
    design: {type: fiberglass, slider: none}
    size_with: aisi-1996@1.1.0
    assume: {function: implied_function, hardness: 55}
  steel_reinforced_ptfe:
    title: Steel-reinforced bearing under a PTFE slider
    design: {type: steel_reinforced, slider: ptfe}
    size_with: aisi-1996@1.1.0
    assume: {function: implied_function, hardness: 55, ptfe_type: '"dimpled_lubricated"', temperature_min: coldest_in_table}
  pot: {title: Pot bearing, design: {type: pot, slider: null}}
  disc: {title: Disc bearing, design: {type: disc, slider: null}}
  spherical: {title: Spherical bearing, design: {type: spherical, slider: null}}
  cylindrical: {title: Cylindrical bearing, design: {type: cylindrical, slider: null}}

parameters:
  coldest_in_table: {title: Lowest temperature in the friction table, value: -45 degC, cite: AISI Table II-B}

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
