# Article 14.7.5. The translation prints these, so they are surer than in 2009. Nothing here changes a result.
amend:
  parameters:
    round_axial_coefficient: &confirmed {basis: source}
    round_rotation_coefficient: *confirmed
    round_buckling_share: *confirmed
    hydrostatic_limit: *confirmed
    compressibility_coefficient: *confirmed
    least_thermal_share: *confirmed
    cover_credit_share: {cite: 14.7.5.3.3}
  quantities:
    effective_layers: {basis: source, cite: 14.7.5.3.3}
    weighted_rotation: *confirmed
    weighted_axial_strain: *confirmed
    compression_index: *confirmed
    hydrostatic_coefficient: *confirmed
  checks:
    layers.cover: {note: "Layers are not tapered, and the interior ones are all of one thickness."}
    strain.combined_along: *confirmed
    strain.hydrostatic: *confirmed
    anchorage.restraint: *confirmed
    stability.buckling_along: *confirmed
    stability.buckling_across: *confirmed
