# The rotation that each type is usually good for.

parameters:
  plain_rotation_limit: {title: Greatest rotation of a plain pad, value: 0.0175 rad, cite: Nevada Figure 20.2-A}
  fiberglass_rotation_limit: {title: Greatest rotation of a fiberglass pad, value: 1 deg, cite: "AISI section 2, pad summary"}
  duck_rotation_limit: {title: Greatest rotation of cotton duck, value: 0.015 rad, cite: "Tadros, NDOR pad policy (2)"}
  steel_rotation_limit: {title: Greatest rotation of a steel-reinforced bearing, value: 0.04 rad, cite: Nevada Figure 20.2-A}
  disc_rotation_limit: {title: Greatest rotation of a disc, value: 0.03 rad, cite: Nevada Figure 20.2-A}
  pot_rotation_limit: {title: Greatest rotation of a pot, value: 0.05 rad, cite: Nevada Figure 20.2-A}
