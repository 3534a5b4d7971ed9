# The plan and section in reports. Every value is a formula over the inputs.
plan: {along: length, across: width, diameter: diameter}
notes:
  - {when: holes > 0, text: The holes are not drawn.}
  - {when: slider != "none", text: The slider is not drawn.}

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
        inset: &inset side_cover if given(side_cover) else 0
      - repeat: layers - 1
        bands: [*layer, {label: interior shim, thickness: shim_thickness, dark: true, inset: *inset}]
      - *layer
      - {<<: *outer, thickness: outer_shim_thickness if shims > layers or shims == layers and top_cover_thickness == 0 else 0}
      - *bottom
