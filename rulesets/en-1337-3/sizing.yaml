# The ranges are ours, chosen to cover what shops commonly make; they are no provision.
searches:
  - when: type == "steel_reinforced"
    minimize: [volume]
    vary:
      length: {si: "100:900:50", us: "4:36:2"}
      width: {si: "150:900:50", us: "6:36:2"}
      layers: {si: "2:16", us: "2:16"}
      layer_thickness: {si: "8, 10, 12, 16, 20", us: "0.3125, 0.375, 0.5, 0.625, 0.75"}
      cover_thickness: {si: "2.5", us: "0.09375", when: not (given(top_cover_thickness) and given(bottom_cover_thickness))}
      side_cover: {si: "5", us: "0.1875"}
      shim_thickness: {si: "3, 4, 5", us: "0.1196, 0.1875"}
