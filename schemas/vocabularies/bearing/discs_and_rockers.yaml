inputs:
  disc_diameter:
    title: Disc diameter
    note: At its narrowest.
    symbol: D_d
    aliases: [Disc dia, Disk diameter]
    plausible: {min: 3, max: 80}
    <<: &disc {<<: &in_disc {group: Disc, fact: part, belongs: type == "disc"}, unit: in, valid: {above: 0}, plausible: {min: 0.1, max: 8}}
  disc_hole_diameter: {title: Disc hole diameter, symbol: d_d, default: 0, valid: {min: 0}, plausible: {max: 16}, <<: *disc}
  disc_thickness: {title: Disc thickness, symbol: t_d, aliases: [Disc thk, Disk thickness], <<: *disc}
  disc_hardness:
    title: Disc hardness
    note: Shore D.
    symbol: H_D
    aliases: [Shore D]
    labels: [Shore D, Shore, Durometer, Duro, D]
    nominal: true
    valid: {above: 0, max: 100}
    plausible: {min: 30, max: 80}
    <<: *in_disc
  disc_deflection:
    title: Disc deflection
    note: The maker's figure for the instant deflection under the total service load.
    symbol: δ_d
    plausible: {min: 0.005, max: 1}
    <<: *disc
  disc_creep:
    {title: Disc creep, note: The maker's figure for the added deflection., symbol: δ_cr, valid: {min: 0}, plausible: {max: 1}, <<: *disc}
  disc_plate_thickness: {title: Disc plate thickness, note: The thinner of its two steel plates., symbol: t_dp, <<: *disc}
  limiting_ring_depth: {title: Limiting ring depth, symbol: h_lr, <<: *disc}

  contact_diameter:
    title: Contact diameter
    note: Of the roller, or twice the radius of the rocker's face.
    symbol: D_1
    aliases: [Roller diameter, Rocker diameter]
    valid: {above: 0}
    plausible: {min: 2, max: 120}
    <<: &rocker {group: Rocker or roller, fact: part, belongs: 'type in ("rocker", "roller")', unit: in}
  mating_diameter:
    title: Diameter of the mating surface
    note: Negative if it is convex. Leave it out if it is flat.
    symbol: D_2
    <<: *rocker
