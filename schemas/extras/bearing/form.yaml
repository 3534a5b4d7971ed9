# How starter files and the browser's form are laid out.
suggested_rules: aashto-2024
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
# The catalogue's headings come in this order; any others follow.
families: [AASHTO editions, States, Other codes, Guides]
