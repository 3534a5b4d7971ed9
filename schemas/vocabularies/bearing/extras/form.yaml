# How starter files and the browser's form are laid out.
# With no rule set named, the newest edition of this family is taken.
suggested_family: AASHTO editions
first_example: steel-reinforced-a
selection_rules: bearing-selection
# The choice that decides which other inputs matter, and its usual value.
lead: {type: steel_reinforced}
# Groups come in this order; any others follow.
groups: [Bearing, Geometry, Material, Loads, Rotation, Movement, Computed movement]
# The figures that designers most often state.
claimable: [shape_factor, stress_total]
# The heading over the quantities that are marked `output`.
outputs_title: For the pier's designer
# What a report's first page says of each bearing.
headline_inputs:
  [type, length, width, diameter, pot_diameter, disc_diameter, contact_diameter, dead_load, live_load, total_load,
   factored_load, movement, factored_movement, rotation, factored_rotation]
# Assumptions that flatter a bearing. Each is listed where a result rests on the input's default or, with `unless`,
# where neither the input nor those others are given.
to_confirm:
  min_dead_load: {text: "The least load is the dead load, less any DW."}
  horizontal_load: {text: There is no lateral load.,
    unless: [factored_horizontal_load, along_load, cross_load, factored_along_load, factored_cross_load, wind_structure]}
  cross_rotation: {text: There is no rotation about the girder's axis.}
  cross_movement: {text: There is no movement across the girder.}
  factored_cross_rotation: {text: There is no rotation about the girder's axis.}
  factored_cross_movement: {text: There is no movement across the girder.}
  slope: {text: The girder is level.}
