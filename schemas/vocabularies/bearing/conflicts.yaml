# Inputs that contradict each other. A design with any of these is invalid.
checks:
  plan:
    title: a bearing is round or rectangular, not both
    level: impossible
    when: given(diameter) and (given(length) or given(width))
  sheet_plan:
    title: a sliding sheet is round or rectangular, not both
    level: impossible
    when: given(ptfe_diameter) and (given(ptfe_length) or given(ptfe_width))
  holes:
    title: the holes do not fit in the bearing
    level: impossible
    when: >
      given(hole_diameter) and holes > 0
      and (hole_diameter >= length or hole_diameter >= width or holes * hole_diameter ** 2 >= length * width)
  holes_round:
    title: the holes do not fit in the bearing
    level: impossible
    when: given(hole_diameter) and holes * hole_diameter ** 2 >= diameter ** 2
  live_rotation:
    title: the live rotation is above the total
    level: impossible
    when: given(rotation) and abs(rotation_live) > abs(rotation)
  live_movement:
    title: the cyclic movement is above the total
    level: impossible
    when: given(movement) and abs(live_movement) > abs(movement)
  shear_deformation:
    title: the shear deformation is above the movement that it is part of
    level: impossible
    when: given(shear_deformation) and given(movement) and abs(shear_deformation) > abs(movement)
  dead_load:
    title: the least permanent load is above the dead load
    level: impossible
    when: given(min_dead_load) and min_dead_load > dead_load
  factored_load:
    title: the factored dead load is above the factored load
    level: impossible
    when: given(factored_load) and factored_dead_load > factored_load
  temperature:
    title: the lowest temperature is above the highest
    level: impossible
    when: temperature_min > temperature_max
  modulus_range:
    title: the least shear modulus is above the greatest
    level: impossible
    when: (given(shear_modulus_min) or given(shear_modulus_max)) and shear_modulus_min > shear_modulus_max
  modulus_low:
    title: the least shear modulus is above the specified one
    level: impossible
    when: given(shear_modulus_min) and shear_modulus_min > shear_modulus
  modulus_high:
    title: the specified shear modulus is above the greatest
    level: impossible
    when: given(shear_modulus_max) and shear_modulus > shear_modulus_max
  strain_dead:
    title: the dead-load strain is above the total
    level: impossible
    when: given(strain_dead) and given(strain_total) and strain_dead > strain_total
  strain_live:
    title: the live-load strain is above the total
    level: impossible
    when: given(strain_live) and given(strain_total) and strain_live > strain_total
  factored_below_service:
    title: the factored load is below the service load
    level: impossible
    when: given(factored_load) and factored_load < dead_load + live_load
  factored_rotation:
    title: the factored rotation is below the service rotation
    level: impossible
    when: given(factored_rotation) and abs(factored_rotation) < abs(rotation)
  factored_lateral:
    title: the factored horizontal load is below the service one
    level: impossible
    when: >
      (given(factored_horizontal_load) or given(factored_along_load) or given(factored_cross_load))
      and factored_horizontal_load < horizontal_load
  no_strain:
    title: a load cannot cause no strain
    level: impossible
    when: >
      given(strain_total) and strain_total == 0 and dead_load + live_load > 0
      or given(strain_dead) and strain_dead == 0 and dead_load > 0
      or given(strain_live) and strain_live == 0 and live_load > 0
  covers:
    title: the cover is neither the top one nor the bottom one
    level: impossible
    when: given(cover_thickness) and cover_thickness != top_cover_thickness and cover_thickness != bottom_cover_thickness
  bonded_faces:
    title: plates are both bonded and not bonded
    level: impossible
    when: given(bonded_faces) and given(bonded_plates) and bonded_plates != (bonded_faces > 0)
  total_load:
    title: the total load is below the dead load
    level: impossible
    when: given(total_load) and not given(live_load) and not given(live_load_with_impact) and total_load < dead_load
  impact:
    title: the live load with impact is below the live load
    level: impossible
    when: given(live_load) and live_load_with_impact < live_load
  least_live_load:
    title: the least live load is above the greatest
    level: impossible
    when: min_live_load > live_load
  wearing_surface:
    title: the wearing surface is above the whole dead load
    level: impossible
    when: dw_load > dead_load
  disc_hole:
    title: the hole does not fit in the disc
    level: impossible
    when: disc_hole_diameter >= disc_diameter
  mating_diameter:
    title: the rocker or roller does not fit in its seat
    level: impossible
    when: given(mating_diameter) and 0 <= mating_diameter <= contact_diameter
  factored_least_load:
    title: the least factored load is above the greatest
    level: impossible
    when: given(factored_load) and factored_min_load > factored_load
