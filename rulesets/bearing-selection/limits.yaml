# A `shall` limit rules a type out. A `should` limit is the range in which it is usually the best buy.
parameters:
  pad_load_limit: {title: Greatest load on a pad, value: 700 kN, cite: "AISI section 2, pad summary"}
  plain_load_limit: {title: Greatest load on a plain pad, value: 150 kip, cite: Nevada Figure 20.2-A}
  steel_load_limit: {title: Greatest load on a steel-reinforced bearing, value: 4500 kN, cite: "AISI section 2, summary"}
  steel_optimal_from: {title: Bottom of its optimal range, value: 50 kip, cite: Nevada Figure 20.2-A}
  steel_optimal_to: {title: Top of its optimal range, value: 650 kip, cite: Nevada Figure 20.2-A}
  high_load_from: {title: Bottom of the range of high-load bearings, value: 270 kip, cite: Nevada Figure 20.2-A}
  high_load_to: {title: Top of the range of high-load bearings, value: 2250 kip, cite: Nevada Figure 20.2-A}
  plain_movement_limit: {title: Greatest movement of a plain pad, value: 3/4 in, cite: Nevada Figure 20.2-A}
  fiberglass_movement_limit: {title: Greatest movement of a fiberglass pad, value: 25 mm, cite: "AISI section 2, pad summary"}
  steel_movement_limit: {title: Greatest movement with no slider, value: 150 mm, cite: "AISI section 2, summary"}
  steel_usual_movement: {title: Usual greatest movement with no slider, value: 4 in, cite: Nevada Figure 20.2-A}
  slider_least_movement: {title: Least movement that suits PTFE, value: 1 in, cite: Nevada 20.2.4.5}
  pot_usual_rotation: {title: Rotation that every pot takes, value: 0.04 rad, cite: Nevada Figure 20.2-A}

checks:
  selection.load:
    title: Load within the type's reach
    fix: Choose a type that carries more.
    cases:
      plain: {when: type == "plain", require: service_load <= plain_load_limit, cite: Nevada Figure 20.2-A}
      fiberglass: {when: type == "fiberglass", require: service_load <= pad_load_limit, cite: "AISI section 2, pad summary"}
      steel: {when: type == "steel_reinforced", require: service_load <= steel_load_limit, cite: "AISI section 2, summary"}
  selection.usual_load:
    title: Load in the type's usual range
    cite: Nevada Figure 20.2-A
    level: should
    fix: Consult the manufacturer.
    cases:
      steel: {when: type == "steel_reinforced", require: steel_optimal_from <= service_load <= steel_optimal_to}
      high_load: {when: multi_rotational, require: high_load_from <= service_load <= high_load_to}
      cotton_duck:
        when: type == "cotton_duck"
        require: service_load <= pad_load_limit
        cite: AISI section 2, pad summary
        fix: The guide allows cotton duck somewhat more than other pads, and Nebraska uses it at 250 kip.
  selection.movement:
    title: Movement within the type's reach
    cite: Nevada Figure 20.2-A
    fix: Choose a type that moves further, or add a slider.
    cases:
      plain: {when: type == "plain" and slider == "none", require: travel <= plain_movement_limit}
      fiberglass:
        when: type == "fiberglass" and slider == "none"
        require: travel < fiberglass_movement_limit
        cite: AISI section 2, pad summary
      steel:
        when: type == "steel_reinforced" and slider == "none"
        require: travel <= steel_movement_limit
        cite: AISI section 2, summary
      rigid: {when: multi_rotational or type == "cotton_duck", require: travel == 0 or slider != "none"}
  selection.usual_movement:
    title: Movement in the type's usual range
    cite: Nevada Figure 20.2-A
    level: should
    when: type == "steel_reinforced" and slider == "none"
    require: travel <= steel_usual_movement
    fix: A PTFE slider may cost less.
  selection.slider:
    title: Enough movement to warrant a slider
    cite: Nevada 20.2.4.5
    when: type == "steel_reinforced" and slider == "ptfe"
    require: slider_least_movement <= travel
    fix: Take the movement in the elastomer.
  selection.rotation:
    title: Rotation within the type's reach
    cite: Nevada Figure 20.2-A
    fix: Choose a type that turns further.
    cases:
      plain: {when: type == "plain", require: turn <= plain_rotation_limit}
      fiberglass: {when: type == "fiberglass", require: turn <= fiberglass_rotation_limit, cite: "AISI section 2, pad summary"}
      cotton_duck: {when: type == "cotton_duck", require: turn <= duck_rotation_limit, cite: "Tadros, NDOR pad policy (2)"}
      steel: {when: type == "steel_reinforced", require: turn <= steel_rotation_limit}
      disc: {when: type == "disc", require: turn <= disc_rotation_limit}
      pot: {when: type == "pot", require: turn <= pot_rotation_limit}
      cylindrical:
        when: type == "cylindrical"
        require: cross_rotation == 0
        cite: AISI section 2
        fix: A cylinder turns about one axis only.
  selection.usual_rotation:
    title: Rotation in the type's usual range
    cite: Nevada Figure 20.2-A
    level: should
    when: type == "pot"
    require: turn <= pot_usual_rotation
    fix: Consult the manufacturer.

gaps:
  selection.isolation:
    title: Isolation bearings
    cite: Nevada 20.2.5
    when: type == "isolation"
    fix: They are chosen by seismic analysis, and not by these limits.
