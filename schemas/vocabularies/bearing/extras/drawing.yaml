# The plan and section in reports. Every value is a formula over the inputs.
plan: {along: length, across: width, diameter: diameter}
# What the plan's center line is called. The section is cut along it.
axis: girder
notes:
  - {when: holes > 0, text: The holes are not drawn.}
  - {when: 'type in ("spherical", "cylindrical")', text: "The curved plates are drawn only as deep as the curve."}
  - {when: type == "rocker", text: Only the rocker's face is drawn.}
  - {when: plate_beveled and given(plate_thickness), text: The sole plate is drawn without its bevel.}
# Drawn above any section where they apply, if their sizes are known. A band is as wide as the plan unless it says.
above:
  - {when: slider != "none", label: mating plate, thickness: mating_thickness, width: mating_length, dark: true}
  - when: slider != "none"
    label: sliding sheet
    thickness: ptfe_thickness if given(ptfe_thickness) else 0.125 * inch
    nominal: not given(ptfe_thickness)
    width: ptfe_diameter if given(ptfe_diameter) else ptfe_length
    pale: true
# Drawn in both views, once the design gives any of their sizes. The rods pass through the masonry plate, if there is one.
top_plate: {label: sole plate, along: plate_length, across: plate_width, thickness: plate_thickness}
bottom_plate: {label: masonry plate, along: masonry_length, across: masonry_width, thickness: masonry_thickness}
rods: {label: anchor rod, count: anchor_bolts, diameter: anchor_diameter, clearance: anchor_pad_clearance}
# The first section that applies is drawn, from the top down. Bands with one label are called out together.
sections:
  - when: type in ("plain", "cotton_duck")
    bands:
      - {label: pad, thickness: thickness}
  - when: type == "fiberglass"
    bands:
      - &top {label: cover, thickness: top_cover_thickness}
      - {repeat: layers, bands: [&layer {label: interior layer, thickness: layer_thickness}]}
      - &bottom {label: cover, thickness: bottom_cover_thickness}
  - when: type == "steel_reinforced"
    bands:
      - *top
      - &outer
        label: outer shim
        thickness: outer_shim_thickness if shims > layers or shims == layers and top_cover_thickness > 0 else 0
        dark: true
        inset: &inset or_zero(side_cover)
      - repeat: layers - 1
        bands: [*layer, {label: interior shim, thickness: shim_thickness, dark: true, inset: *inset}]
      - *layer
      - {<<: *outer, thickness: outer_shim_thickness if shims > layers or shims == layers and top_cover_thickness == 0 else 0}
      - *bottom
  - when: type == "pot"
    plan: {diameter: pot_diameter + 2 * wall_thickness, inner: pot_diameter}
    bands:
      - {label: piston, thickness: piston_thickness, width: pot_diameter, dark: true, walled: rim_thickness}
      - {label: pad, thickness: pad_thickness, width: pot_diameter, walled: pad_thickness}
      - {label: base, thickness: base_thickness, dark: true}
  - when: type == "disc"
    plan: {diameter: disc_diameter, inner: disc_hole_diameter}
    bands:
      - &plate {label: plate, thickness: disc_plate_thickness, dark: true}
      - {label: disc, thickness: disc_thickness, hole: disc_hole_diameter}
      - *plate
  - when: type == "spherical"
    bands: [{label: dish, thickness: radius - sqrt(radius ** 2 - diameter ** 2 / 4), radius: radius}]
  - when: type == "cylindrical"
    bands: [{label: dish, thickness: radius - sqrt(radius ** 2 - length ** 2 / 4), radius: radius}]
  - when: type == "rocker"
    plan: &line {along: contact_diameter, across: width}
    bands: [{label: rocker face, thickness: contact_diameter / 2, radius: contact_diameter / 2, alone: true}]
  - when: type == "roller"
    plan: *line
    bands: [{label: roller, thickness: contact_diameter, radius: contact_diameter / 2, alone: true}]
  - when: type == "sliding_plate"
    plan: {along: ptfe_length, across: ptfe_width, diameter: ptfe_diameter}
    bands: []
