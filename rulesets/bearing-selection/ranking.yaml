parameters:
  duck_preferred_movement: {title: Movement past which Nebraska prefers cotton duck, value: 2.5 in, cite: "Tadros, NDOR guideline (4)"}

quantities:
  cost_class:
    title: Cost, at first and in upkeep
    reported: true
    cases:
      high_load: {when: multi_rotational, formula: '"high"', cite: Nevada Figure 20.2-A}
      cotton_duck: {when: type == "cotton_duck", formula: '"low"', cite: "Tadros, NDOR guidelines (2), (3)"}
      guide: {when: type == "fiberglass" or slider != "none", formula: '"low"', cite: AISI section 2}
      elastomeric: {formula: '"low"', cite: Nevada Figure 20.2-A}

  # Lower comes first, among the types that suit. The numbers are ours: they only put the sources'
  # advice in order. Each note is shown as the reason.
  preference:
    title: Order of preference
    reported: true
    cases:
      duck_for_long_travel:
        when: type == "cotton_duck" and travel > duck_preferred_movement and service_load <= steel_optimal_to
        formula: 1
        note: For a long movement, a duck pad under a slider stays low and stable.
        cite: Tadros, NDOR guideline (4)
      steel_with_slider:
        when: type == "steel_reinforced" and slider != "none"
        formula: 3 if travel > steel_usual_movement else 8
        note: A slider pays once the movement passes about 4 in.
        cite: AISI section 2, summary
      steel_for_light_load:
        when: type == "steel_reinforced" and service_load < steel_optimal_from
        formula: 5
        note: It suits, though a pad is usually enough for so light a load.
        cite: Nevada Figure 20.2-A
      steel:
        when: type == "steel_reinforced"
        formula: 4 if travel > steel_usual_movement else 2
        note: The first choice for a girder bridge, with little upkeep.
        cite: Nevada 20.2.1
      plain:
        when: type == "plain"
        formula: 4
        note: Simple, for light loads and small movements.
        cite: Nevada 20.2.3
      duck_for_heavy_load:
        when: type == "cotton_duck" and service_load > steel_optimal_to
        formula: 13
        note: Pads are for light loads; this one is far beyond the usual.
        cite: AISI section 2, pad summary
      cotton_duck:
        when: type == "cotton_duck"
        formula: 6
        note: It costs about the same as a steel-reinforced pad, so design both and take the better.
        cite: Tadros, NDOR guidelines (1) to (3)
      fiberglass:
        when: type == "fiberglass"
        formula: 7
        note: It carries more than a plain pad of the same size.
        cite: AISI section 2
      pot:
        when: type == "pot"
        formula: 9
        note: For loads beyond an elastomeric bearing; it costs less than a curved bearing.
        cite: AISI section 2
      disc:
        when: type == "disc"
        formula: 10
        note: For high loads with moderate rotation; it may lift under a slider.
        cite: Nevada 20.2.4.4
      spherical:
        when: type == "spherical"
        formula: 11
        note: For the largest loads and rotations, about any axis.
        cite: AISI section 2, summary
      cylindrical:
        when: type == "cylindrical"
        formula: 12
        note: For the largest loads and rotations, about one axis.
        cite: AISI section 2, summary
