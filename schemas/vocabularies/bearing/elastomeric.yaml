inputs:
  length:
    title: Length
    note: Plan size along the girder.
    symbol: L
    aliases: [Pad length, Bearing length, Brg length]
    <<: &plan {unit: in, group: Geometry, nominal: true, valid: {above: 0}, plausible: {min: 2, max: 72}}
  width:
    title: Width
    note: Plan size across the girder.
    symbol: W
    aliases: [Pad width, Bearing width, Brg width]
    <<: *plan
  diameter:
    title: Diameter
    note: Of a round bearing, in place of length and width.
    symbol: D
    aliases: [Dia, Pad diameter]
    <<: *plan
  thickness:
    title: Thickness
    note: Of a plain or cotton duck pad. For a laminated bearing, the stated overall height, which is cross-checked.
    symbol: t
    aliases: [Pad thickness, Total thickness, Overall height, Total height, Height, Thk]
    ambiguous: [H]
    plausible: {min: 0.1, max: 24}
    <<: *plan
  layers:
    title: Interior layers
    symbol: n_i
    type: integer
    group: Geometry
    aliases: [No. of layers, Number of layers, No. layers, Layer count, Internal layers, No. of internal layers,
              No. of interior layers, Number of interior layers, Elastomer layers]
    ambiguous: [N]
    valid: {min: 1}
    plausible: {max: 50}
  layer_thickness:
    title: Interior layer thickness
    symbol: h_ri
    aliases: [Layer thk, Internal layer thickness]
    ambiguous: [H]
    plausible: {min: 0.1, max: 1.5}
    <<: *plan
  cover_thickness:
    title: Cover thickness
    note: Each of the top and bottom covers.
    symbol: h_re
    aliases: [Cover, Cover thk, Cover layer, Cover layer thickness, Exterior layer thickness, hro]
    <<: &cover {<<: *plan, valid: {min: 0}, plausible: {max: 1}}
  top_cover_thickness:
    title: Top cover thickness
    note: 0 where a plate is bonded in its place.
    symbol: h_re,t
    aliases: [Top cover, Top cover thk, Top cover layer]
    default: {formula: cover_thickness}
    <<: *cover
  bottom_cover_thickness:
    title: Bottom cover thickness
    symbol: h_re,b
    aliases: [Bottom cover, Bottom cover thk, Bottom cover layer]
    default: {formula: cover_thickness}
    <<: *cover
  shims:
    title: Shims
    note: The count includes the outer two. A face with a bonded plate and no cover has none.
    symbol: n_s
    type: integer
    group: Geometry
    aliases: [No. of shims, Number of shims, No. shims, Shim count]
    ambiguous: [N]
    valid: {min: 0}
    plausible: {max: 51}
    default:
      formula: layers + 1 - min(bare_faces, plated_faces) if bonded_plates and type == "steel_reinforced" else layers + 1
  shim_thickness:
    title: Shim thickness
    symbol: h_s
    aliases: [Shim, Shim thk, Shim gauge, Shim gage, Steel shim thickness, Laminate thickness]
    <<: &shim {<<: *plan, plausible: {min: 0.03, max: 0.75}}
  outer_shim_thickness:
    title: Outer shim thickness
    symbol: h_so
    aliases: [Outer shim]
    default: {formula: shim_thickness}
    <<: *shim
  side_cover:
    title: Side cover
    note: Elastomer beyond the edges of the shims.
    symbol: c_s
    aliases: [Edge cover]
    valid: {min: 0}
    plausible: {max: 1}
    <<: *plan
  holes:
    title: Holes
    symbol: n_h
    type: integer
    group: Geometry
    aliases: [No. of holes, Number of holes]
    valid: {min: 0}
    plausible: {max: 8}
    fact: part
    belongs: type in ("steel_reinforced", "plain", "fiberglass", "cotton_duck")
    default:
      cases:
        none: {when: not given(hole_diameter), value: 0}
  hole_diameter: {title: Hole diameter, symbol: d_h, plausible: {min: 0.25, max: 6}, <<: *plan}
  bonded_plates:
    title: Bonded plates
    note: External plates are vulcanised on.
    type: boolean
    group: Geometry
    default:
      cases:
        counted: {when: given(bonded_faces), formula: bonded_faces > 0}
        bare_face:
          note: >
            A face with no cover has a bonded plate. With neither cover, a count of shims or a lone layer could as
            well mean bare rubber.
          when: >
            type == "steel_reinforced" and (given(cover_thickness) or given(top_cover_thickness) and given(bottom_cover_thickness))
            and (bare_faces == 1 or bare_faces == 2 and not given(shims) and given(layers) and layers > 1)
          value: true
        none: {value: false}
  bonded_faces:
    title: Faces with a bonded plate
    note: Give 1 where only the top or the bottom has one.
    type: integer
    group: Geometry
    valid: {min: 0, max: 2}

  elastomer:
    title: Elastomer
    group: Material
    values: {neoprene: [CR, polychloroprene, chloroprene], natural_rubber: [NR, natural, polyisoprene]}
  low_temperature_grade:
    title: Low-temperature grade
    type: integer
    group: Material
    aliases: [Elastomer grade, Low temp grade]
    labels: [Grade, Gr]
    valid: {min: 0, max: 5}
  hardness:
    title: Hardness
    note: Shore A.
    symbol: H_A
    group: Material
    aliases: [Durometer, Duro, Shore A, Shore A hardness, Durometer hardness]
    labels: [Shore A, Shore, Durometer, Duro, A]
    nominal: true
    valid: {above: 0, max: 100}
    plausible: {min: 40, max: 95}
  shear_modulus:
    title: Specified shear modulus
    symbol: G
    <<: &modulus {unit: ksi, group: Material, valid: {above: 0}, plausible: {min: 0.05, max: 0.5}}
  shear_modulus_min: {title: Least shear modulus, symbol: G_min, <<: *modulus}
  shear_modulus_max: {title: Greatest shear modulus, symbol: G_max, <<: *modulus}
  creep_ratio: {title: Creep ratio, symbol: a_cr, group: Material, valid: {min: 0}, plausible: {max: 1}}
  steel_yield:
    title: Steel yield stress
    symbol: F_y
    aliases: [Yield strength]
    default:
      cases:
        shims: {when: 'type not in ("pot", "rocker", "roller")', value: 36 ksi}
    <<: &steel {unit: ksi, group: Material, valid: {above: 0}, plausible: {min: 25, max: 110}}
  fiberglass_strength:
    title: Strength of the fiberglass
    note: Of one layer of reinforcement, for each unit of its width.
    symbol: T_fg
    unit: kip/in
    group: Material
    valid: {above: 0}
    plausible: {min: 0.2, max: 10}
  fatigue_threshold: {title: Fatigue threshold, symbol: ΔF_TH, default: 24 ksi, plausible: {min: 2, max: 30}, <<: *steel}
  strain_total:
    title: Compressive strain, total load
    symbol: ε_s
    <<: &strain
      {group: Compressive strain, note: From a chart or tests; estimated if left out., valid: {min: 0, max: 1}, plausible: {max: 0.2}}
  strain_dead: {title: "Compressive strain, dead load", symbol: ε_D, <<: *strain}
  strain_live: {title: "Compressive strain, live load", symbol: ε_L, <<: *strain}

quantities:
  bare_faces:
    title: Faces with no cover
    when: type == "steel_reinforced"
    formula: (1 if top_cover_thickness == 0 else 0) + (1 if bottom_cover_thickness == 0 else 0)
  plated_faces:
    title: Faces taken to have a bonded plate
    when: type == "steel_reinforced"
    cases:
      counted: {when: given(bonded_faces), formula: bonded_faces}
      none: {when: not bonded_plates, formula: 0}
      one: {when: bare_faces == 1, formula: 1}
      both: {formula: 2}
