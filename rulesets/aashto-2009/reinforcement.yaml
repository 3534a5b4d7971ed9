parameters:
  least_shim: {title: Least shim thickness, value: 0.0625 in, cite: 14.7.5.3.5, basis: secondary}

checks:
  shim.minimum:
    title: Least shim thickness
    category: detailing
    cite: 14.7.5.3.5
    basis: secondary
    when: type == "steel_reinforced"
    require: least_shim <= thinnest_shim
    fix: Use thicker shims.
