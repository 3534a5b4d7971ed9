inputs:
  method_b_approved:
    title: Method B approved
    note: By the Chief Structures Engineer.
    type: boolean
    group: Approvals
    default: false
  isolation_approved: {title: Isolation approved, note: By the Chief Structures Engineer., type: boolean, group: Approvals}

parameters:
  slider_load_limit: {title: Top of the optimal load range of PTFE, value: 2250 kip, cite: Nevada 20.2.4.5}
  slider_least_movement: {title: Least movement that suits PTFE, value: 1 in, cite: Nevada 20.2.4.5}

# The figure's "spherical" covers cylindrical bearings too (20.2.4.3).
tables:
  optimal_load_from:
    title: Bottom of the optimal load range
    cite: Nevada Figure 20.2-A
    unit: kip
    keys: [{name: type}]
    rows: {steel_reinforced: 50, plain: 0, pot: 270, disc: 270, spherical: 270, cylindrical: 270}
  optimal_load_to:
    title: Top of the optimal load range
    cite: Nevada Figure 20.2-A
    unit: kip
    keys: [{name: type}]
    rows: {steel_reinforced: 650, plain: 150, pot: 2250, disc: 2250, spherical: 2250, cylindrical: 2250}
  movement_capability:
    title: Greatest movement with no slider
    cite: Nevada Figure 20.2-A
    unit: in
    keys: [{name: type}]
    rows: {steel_reinforced: 4, plain: 3/4, pot: 0, disc: 0, spherical: 0, cylindrical: 0}
  rotation_capability:
    title: Greatest rotation
    cite: Nevada Figure 20.2-A
    note: For pots the figure gives 0.04 to 0.05, and the lower is taken. Curved bearings have no upper limit.
    unit: rad
    keys: [{name: type}]
    rows: {steel_reinforced: 0.04, plain: 0.0175, pot: 0.04, disc: 0.03}

quantities:
  multi_rotational:
    title: A high-load, multi-rotational bearing
    formula: type in ("pot", "disc", "spherical", "cylindrical")
  in_capability_figure:
    title: A type that Figure 20.2-A lists
    formula: multi_rotational or type in ("steel_reinforced", "plain")

checks:
  ndot.method:
    title: Approval for Method B
    category: detailing
    cite: Nevada 20.3.8
    when: steel_method_b
    require: method_b_approved
    fix: Design by Method A, or obtain the Chief Structures Engineer's approval.
  ndot.isolation:
    title: Approval for isolation bearings
    category: detailing
    cite: Nevada 20.2.5
    when: type == "isolation"
    require: isolation_approved
    fix: Obtain the Chief Structures Engineer's approval.
  ndot.load_range:
    title: Load in the optimal range
    category: detailing
    cite: Nevada 20.2.1, 20.3.6
    level: should
    when: in_capability_figure
    require: lookup(optimal_load_from, type) <= service_load <= lookup(optimal_load_to, type)
    fix: >
      Consult the manufacturer, or choose a type that suits the load. About 750 kip is the most that
      a steel-reinforced bearing can be made for.
  ndot.movement_range:
    title: Movement within the type's range
    category: detailing
    cite: Nevada 20.2.1
    level: should
    when: in_capability_figure and slider == "none"
    require: hypot(movement, cross_movement) <= lookup(movement_capability, type)
    fix: Add a PTFE slider, or choose another type.
  ndot.rotation_range:
    title: Rotation within the type's range
    category: detailing
    cite: Nevada 20.2.1
    level: should
    when: type in ("steel_reinforced", "plain", "pot", "disc")
    require: hypot(rotation, cross_rotation) <= lookup(rotation_capability, type)
    fix: Choose a type that takes more rotation.
  ndot.slider_range:
    title: Load and movement that suit PTFE
    category: detailing
    cite: Nevada 20.2.4.5
    level: should
    when: slider == "ptfe"
    require: service_load <= slider_load_limit and slider_least_movement <= hypot(movement, cross_movement)
    fix: Consult the manufacturer, or take a small movement in the elastomer.

amend:
  inputs:
    method: {default: A, cite: Nevada 20.3.8, reason: Nevada designs by Method A.}
