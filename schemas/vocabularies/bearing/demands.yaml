# Movements and rotations may be signed; the rules take their magnitudes.
inputs:
  dead_load:
    title: Dead load
    note: Service, per bearing. Where DW is given and DC is not, DW is added to it.
    symbol: P_D
    aliases: [DL, RD, Dead, Dead load reaction, Service dead load, PDL, DL max, Max DL, Total dead load, Total DL,
              DL reaction, Permanent load]
    plus: dw_load if given(dw_load) and not given(dc_load) else 0
    default:
      cases:
        parts: {when: given(dc_load), formula: dc_load + or_zero(dw_load)}
    <<: &load {unit: kip, group: Loads, fact: demand, valid: {min: 0}, plausible: {max: 10000}}
  dc_load:
    title: Dead load of components (DC)
    symbol: P_DC
    aliases: [DC, DC1, DC2, DC3, DC reaction, Dead load DC, Noncomposite dead load, Composite dead load]
    summed: true
    <<: *load
  dw_load:
    title: Wearing surface and other superimposed load (DW)
    symbol: P_DW
    aliases: [DW, DW1, DW2, FWS, SDL, SIDL, DW reaction, Dead load DW, Wearing surface, Future wearing surface,
              Superimposed dead load]
    summed: true
    <<: *load
  live_load:
    title: Live load
    note: Service, per bearing, without the dynamic allowance.
    symbol: P_L
    aliases: [LL, RL, Live, Live load reaction, Service live load, PLL, LL max, Max LL, Max live load, LL reaction]
    default:
      cases:
        with_impact: {when: given(live_load_with_impact), formula: live_load_with_impact}
        rest: {when: given(total_load) and (given(dead_load) or given(dc_load)), formula: total_load - dead_load}
    <<: *load
  live_load_with_impact:
    title: Live load with the dynamic allowance (LL+IM)
    note: It stands in for the live load where that is not given, which is on the safe side.
    symbol: P_L+I
    aliases: [LL+IM, LL+I, LL+IM max, Max LL+IM, LL+Impact, Live load + impact]
    <<: *load
  min_live_load:
    title: Least live load
    note: Negative where it lifts the bearing.
    symbol: P_L,min
    aliases: [LL min, Min LL, Minimum live load, LL+IM min, Min LL+IM]
    <<: *load
    valid: null
    plausible: {min: -10000, max: 10000}
  total_load:
    title: Total load
    note: Service dead and live load together. Alone, it decides the checks that need only the total.
    symbol: P_tot
    aliases: [Total service load, Vertical load, Design load, Service load, Total vertical load, Total reaction, DL+LL,
              Service reaction, Design vertical load, Max vertical load]
    <<: *load
  min_dead_load:
    title: Least permanent load
    symbol: P_min
    aliases: [Min DL, DL min, Minimum dead load, Psd]
    default:
      cases:
        without_dw: {when: given(dw_load), formula: dead_load - dw_load}
        whole: {formula: dead_load}
    <<: *load
  horizontal_load:
    title: Horizontal load
    note: Applied service lateral load, per bearing.
    symbol: H_T
    aliases: [Lateral load, Horizontal force, Lateral force]
    ambiguous: [H]
    default:
      cases:
        parts:
          when: given(along_load) or given(cross_load)
          formula: hypot(or_zero(along_load), or_zero(cross_load))
    <<: *load
  along_load: {title: Longitudinal load, note: "Service, per bearing.", symbol: H_L, aliases: [Longitudinal force], <<: *load}
  cross_load: {title: Transverse load, note: "Service, per bearing.", symbol: H_Z, aliases: [Transverse force], <<: *load}
  factored_load: {title: Factored load, symbol: P_u, <<: *load}
  factored_dead_load: {title: Factored dead load, symbol: P_Du, <<: *load}
  factored_min_load:
    title: Least factored load
    note: Negative where it lifts the bearing.
    symbol: P_u,min
    aliases: [Min factored load, Minimum factored load]
    <<: *load
    valid: null
    plausible: {min: -10000, max: 10000}
  factored_horizontal_load:
    title: Factored horizontal load
    symbol: H_u
    aliases: [Factored lateral load]
    default:
      cases:
        parts:
          when: given(factored_along_load) or given(factored_cross_load)
          formula: hypot(or_zero(factored_along_load), or_zero(factored_cross_load))
    <<: *load
  factored_along_load: {title: Factored longitudinal load, symbol: "H_u,L", <<: *load}
  factored_cross_load: {title: Factored transverse load, symbol: "H_u,Z", <<: *load}
  restraint_capacity:
    title: Resistance of the restraint
    note: The factored lateral resistance of the bolts, keys or guides that hold one bearing.
    symbol: H_r
    <<: *load
    group: Bearing
    fact: part

  rotation:
    title: Total rotation
    note: Service rotation about the transverse axis, with the allowance included.
    symbol: θ_s
    aliases: [Design rotation, Rot, Theta, θ]
    ambiguous: [Transverse rotation, Longitudinal rotation, Trans. rotation, Long. rotation]
    default:
      cases:
        from_parts:
          when: given(rotation_dead)
          formula: abs(rotation_dead) + abs(rotation_live) + abs(rotation_allowance)
    <<: &rotation {unit: rad, group: Rotation, fact: demand, plausible: {min: -0.1, max: 0.1}}
  rotation_dead: {title: Static rotation, symbol: θ_D, aliases: [Dead load rotation, DL rotation], <<: *rotation}
  rotation_live: {title: Cyclic rotation, symbol: θ_L, aliases: [Live load rotation, LL rotation], <<: *rotation}
  rotation_allowance:
    title: Rotation allowance
    note: Added only when the total rotation is computed from its parts.
    symbol: θ_a
    default: 0.005
    fact: null
    valid: {min: 0}
    <<: *rotation
  cross_rotation:
    title: Cross rotation
    note: About the longitudinal axis.
    symbol: θ_z
    ambiguous: [Transverse rotation, Longitudinal rotation, Trans. rotation, Long. rotation]
    default: 0
    <<: *rotation
  factored_rotation: {title: Factored rotation, note: With its allowance., symbol: θ_u, <<: *rotation}
  factored_cross_rotation: {title: Factored cross rotation, symbol: "θ_u,z", <<: *rotation}

  movement:
    title: Movement along
    note: Design movement from the installed position. Computed from temperature and the rest if left out.
    symbol: Δ_o
    aliases: [Design movement, Total movement, Longitudinal movement, Translation, Mvmt, Long. movement, Δ]
    default:
      cases:
        fixed: {when: function == "fixed", formula: 0}
    <<: &movement {unit: in, group: Movement, fact: demand, plausible: {min: -24, max: 24}}
  cross_movement:
    title: Movement across
    symbol: Δ_z
    aliases: [Transverse movement, Lateral movement, Trans. movement]
    default: 0
    <<: *movement
  factored_movement: {title: Factored movement along, symbol: Δ_u, <<: *movement}
  factored_cross_movement: {title: Factored movement across, symbol: "Δ_u,z", <<: *movement}
  shear_deformation:
    title: Shear deformation
    note: The part of the movement that shears the elastomer.
    symbol: Δ_s
    default:
      cases:
        whole: {formula: movement}
    <<: *movement
  superstructure:
    title: Superstructure
    note: Post-tensioned concrete counts as cast in place.
    group: Computed movement
    aliases: [Girder type]
    values:
      steel: [steel girder]
      precast: [precast concrete, prestressed, prestressed concrete]
      cast_in_place: [CIP, post-tensioned, cast in place concrete]
  expansion_length:
    title: Expansion length
    symbol: L_exp
    unit: in
    group: Computed movement
    valid: {min: 0}
    plausible: {min: 15 ft, max: 3000 ft}
    often_in: {unit: ft, max: 700}
    fact: demand
  temperature_max:
    title: Highest temperature
    symbol: T_max
    aliases: [Max temperature, Maximum temperature, Max temp]
    <<: &temperature {unit: degF, group: Computed movement, valid: {min: -459.67}, plausible: {min: -80, max: 160}}
  temperature_min:
    title: Lowest temperature
    symbol: T_min
    aliases: [Min temperature, Minimum temperature, Min temp]
    <<: *temperature
  thermal_coefficient:
    title: Thermal coefficient
    symbol: α
    unit: 1/degF
    group: Computed movement
    valid: {above: 0}
    plausible: {min: 4.0e-6, max: 9.0e-6}
    default:
      cases:
        steel: {when: superstructure == "steel", value: 6.5e-6}
        concrete: {value: 6.0e-6}
  thermal_factor:
    title: Thermal load factor
    symbol: γ_TU
    group: Computed movement
    valid: {above: 0}
    plausible: {min: 0.5, max: 2}
    default: 1.2
  thermal_share:
    title: Share of the thermal range
    symbol: k_T
    group: Computed movement
    valid: {above: 0}
    plausible: {min: 0.5, max: 1}
    default: 1.0
  creep_movement:
    title: Creep movement
    symbol: Δ_CR
    default: &none_for_steel
      cases:
        steel: {when: superstructure == "steel", value: 0}
    <<: &part {<<: *movement, group: Computed movement}
  shrinkage_movement: {title: Shrinkage movement, symbol: Δ_SH, default: *none_for_steel, <<: *part}
  shortening_movement:
    title: Elastic shortening
    symbol: Δ_EL
    default:
      cases:
        steel_or_precast: {when: 'superstructure in ("steel", "precast")', value: 0}
    <<: *part
  live_movement: {title: Cyclic movement, symbol: Δ_LL, aliases: [Live load movement], default: 0, <<: *part}
  other_movement: {title: Other movement, symbol: Δ_other, default: 0, <<: *part}
