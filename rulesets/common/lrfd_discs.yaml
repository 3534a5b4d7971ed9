# Article 14.7.8.
parameters:
  disc_stress_limit: {title: Greatest stress on the disc, value: 5.0 ksi, cite: 14.7.8}
  disc_least_hardness: {title: "Least hardness of the disc, Shore D", value: 45, cite: 14.7.8}
  disc_greatest_hardness: {title: "Greatest hardness of the disc, Shore D", value: 65, cite: 14.7.8}
  disc_deflection_share: {title: Greatest deflection as a share of the thickness, value: 0.10, cite: 14.7.8}
  disc_creep_share: {title: Greatest creep as a share of the thickness, value: 0.08, cite: 14.7.8}
  disc_plate_share_on_concrete: {title: Plate on concrete as a share of the disc diameter, value: 0.06, cite: 14.7.8}
  disc_plate_share_on_plate: {title: Plate on a plate as a share of the disc diameter, value: 0.045, cite: 14.7.8}
  limiting_ring_share: {title: Limiting ring as a share of the disc diameter, value: 0.03, cite: 14.7.8}

quantities:
  disc_area:
    title: Least plan area of the disc
    symbol: A_d
    cite: 14.7.8
    when: type == "disc"
    cases:
      holed:
        note: Makers deduct the hole.
        when: disc_hole_diameter > 0
        formula: pi * (disc_diameter ** 2 - disc_hole_diameter ** 2) / 4
        basis: secondary
      whole: {formula: pi * disc_diameter ** 2 / 4}
  light_load:
    title: Minimum service load
    symbol: P_light
    when: type == "disc"
    formula: max(min_dead_load + or_zero(min(min_live_load, 0)), 0)
  light_rotation:
    title: Rotation at the minimum load
    symbol: θ_light
    unit: rad
    when: type == "disc"
    cases:
      lifted: {when: or_zero(min_live_load) < 0, formula: "hypot(rotation, cross_rotation)"}
      no_traffic: {when: given(rotation_live), formula: "hypot(abs(rotation) - abs(rotation_live), cross_rotation)"}
      unsplit:
        note: The live load's part is not stated, so the rotation about the transverse axis, less its allowance, is taken in proportion to the load.
        formula: >
          hypot(min(abs(rotation), rotation_allowance) + max(abs(rotation) - rotation_allowance, 0) * light_load / service_load,
          cross_rotation)

checks:
  disc.stress:
    title: Stress on the disc
    cite: 14.7.8
    when: type == "disc"
    require: service_load / disc_area <= disc_stress_limit
    fix: Enlarge the disc.
  disc.hardness:
    title: Disc hardness
    category: detailing
    cite: 14.7.8
    when: type == "disc"
    require: disc_least_hardness <= disc_hardness <= disc_greatest_hardness
    fix: Specify a Shore D hardness from 45 to 65.
  disc.deflection:
    title: Deflection of the disc
    cite: 14.7.8
    when: type == "disc"
    require: disc_deflection <= disc_deflection_share * disc_thickness
    fix: Use a larger or a harder disc.
  disc.creep:
    title: Creep of the disc
    cite: 14.7.8
    when: type == "disc"
    require: disc_creep <= disc_creep_share * disc_thickness
    fix: Use a larger or a harder disc.
  disc.lift_off:
    title: No lift-off from the disc
    cite: 14.7.8
    note: The article says that no part lifts at service. This form of it follows from geometry.
    basis: secondary
    when: type == "disc"
    require: hypot(rotation, cross_rotation) * disc_diameter / 2 <= disc_deflection
    fix: Use a thicker disc, or a smaller one if the stress allows.
  disc.lift_off_light:
    title: No lift-off from the disc at the minimum load
    cite: 14.7.8
    note: The deflection is taken in proportion to the load.
    basis: secondary
    level: should
    when: type == "disc" and (given(dead_load) or given(dc_load) or given(min_dead_load))
    require: light_rotation * disc_diameter / 2 <= disc_deflection * light_load / service_load
    fix: Ask the maker for the deflection at the minimum load, or use a thicker disc.
  disc.plates:
    title: Thickness of the disc's plates
    category: detailing
    cite: 14.7.8
    when: type == "disc"
    fix: Use thicker plates.
    cases:
      concrete: {when: seat == "concrete", require: disc_plate_share_on_concrete * disc_diameter <= disc_plate_thickness}
      plate: {when: seat == "plate", require: disc_plate_share_on_plate * disc_diameter <= disc_plate_thickness}
  disc.ring:
    title: Depth of the limiting ring
    category: detailing
    cite: 14.7.8
    when: type == "disc" and given(limiting_ring_depth)
    require: limiting_ring_share * disc_diameter <= limiting_ring_depth
    fix: Use a deeper ring.
  disc.pin:
    title: The shear pin of the disc
    cite: 14.7.8
    level: review
    when: type == "disc"
    states: [restraint_force]
    fix: Confirm that the pin or ring carries the lateral force from one plate to the other, and lets the disc turn.
  fit.disc:
    title: A sheet wider than its plate can back
    cite: 14.8.1
    level: question
    when: type == "disc" and sheet_is_sized and sheet_width > disc_diameter + 2 * load_spread * disc_plate_thickness
    states: [sheet_along, sheet_across, disc_diameter, disc_plate_thickness]
    fix: What backs the edge of the sheet? Use a smaller sheet or a thicker plate, or show that the plate is stiff enough.
