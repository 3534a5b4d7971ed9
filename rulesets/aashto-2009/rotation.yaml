remove:
  checks:
    rotation.uplift_along/steel_b: &replaced
      {reason: "Method B allows lift-off, and counts rotation in the sum of shear strains.", cite: 14.7.5.3.3}
    rotation.uplift_along/steel_b_round: *replaced
    rotation.uplift_across/steel_b: *replaced
    rotation.edge_along/steel_b: *replaced
    rotation.edge_along/steel_b_fixed: *replaced
    rotation.edge_along/steel_b_round: *replaced
    rotation.edge_along/steel_b_fixed_round: *replaced
    rotation.edge_across/steel_b: *replaced
    rotation.edge_across/steel_b_fixed: *replaced
  parameters:
    method_b_uplift_coefficient: *replaced
    method_b_round_uplift_coefficient: *replaced
    edge_coefficient: *replaced
    edge_reduction: *replaced
    fixed_edge_coefficient: *replaced
    fixed_edge_reduction: *replaced
    round_edge_coefficient: *replaced
    round_edge_reduction: *replaced
    round_fixed_edge_coefficient: *replaced
    round_fixed_edge_reduction: *replaced
