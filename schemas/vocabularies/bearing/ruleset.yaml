# The inputs of a bearing design. Every rule set is laid over this vocabulary.
# "Along" is parallel to the girder, and "across" is perpendicular to it.
format: 1
id: bearing
version: 1.2.0
corrections:
  - {version: 1.1.0, was: "A sliding sheet or a mating plate was ignored when `slider` was left out."}
  - {version: 1.1.0, was: "A bare number far outside the usual range, such as a shim of 11 for 11 gauge, only warned."}
  - {version: 1.1.0, was: "A factored lateral load below the service one, and no strain under load, were accepted."}
  - {version: 1.2.0, was: "A total load that agreed with its parts made a bearing incomplete."}
  - {version: 1.2.0, was: "LL+IM far above the live load, and a dead load of zero, only warned."}
  - {version: 1.2.0, was: "A least factored load could not be negative, so it could show no uplift."}
  - {version: 1.2.0, was: "A bare length that may have been meant in feet, such as an expansion length of 300, only warned."}
title: Bridge bearing vocabulary
vocabulary: none
id_headings:
  [Mark, Bearing mark, Brg mark, Bearing ID, Brg ID, Mark no., Bearing no., Brg no., Bearing, Brg, Tag, Label, Name,
   Location, Support, Item, Girder]
order: [demands, elastomeric, mechanical, discs_and_rockers, attachment, earthquake]

inputs:
  type:
    title: Bearing type
    group: Bearing
    aliases: [Pad type, Brg type, Type of bearing]
    labels: [bearing, bearings, brg, pad, pads, elastomeric, neoprene]
    values:
      steel_reinforced:
        [SREP, SREB, laminated, reinforced, steel laminated, laminated elastomeric,
         steel reinforced elastomeric, steel reinforced elastomeric bearing, steel reinforced elastomeric pad]
      plain: [PEP, plain pad, plain elastomeric, plain elastomeric pad, unreinforced]
      fiberglass: [FGP, fibreglass, fiberglass reinforced, fiberglass pad]
      cotton_duck: [CDP, duck, cotton duck pad, fabric pad]
      pot: [pot bearing]
      spherical: [spherical bearing]
      cylindrical: [cylindrical bearing]
      disc: [disk, disc bearing]
      rocker: [rocker bearing]
      roller: [roller bearing]
      sliding_plate: [flat slider, sliding bearing, slide plate]
      isolation: [isolator, seismic isolation]
  function:
    title: Function
    note: Fixed means that shear deformation is prevented.
    group: Bearing
    aliases: [Fixed/Exp., Exp./Fixed, Fix/Exp, Exp/Fix, Fixed/Expansion, Expansion/Fixed, Fixed or expansion, Fixity, F/E, E/F]
    labels: [bearing, brg, end]
    values:
      expansion: [Exp, E, expansion bearing, movable, moveable]
      fixed: [Fix, F, fixed bearing]
  method:
    title: Design method
    note: For steel-reinforced bearings only; pads always follow Method A.
    group: Bearing
    aliases: [AASHTO method]
    values: {A: [Method A], B: [Method B]}
  anchored:
    title: Anchored
    note: The bearing is secured against sliding.
    group: Bearing
    type: boolean
    default: false
  deck_fixed_along:
    title: Deck fixed along
    note: The deck is held against sway along the girder, here or at another support.
    group: Bearing
    aliases: [Deck fixed longitudinally]
    type: boolean
    default: false
  deck_fixed_across:
    title: Deck fixed across
    note: The deck is held against sway across the girder, here or at another support.
    group: Bearing
    aliases: [Deck fixed transversely]
    type: boolean
    default: false
  seat:
    title: Seat
    note: What the bearing rests on.
    group: Bearing
    values: {concrete: [grout], plate: [steel, steel plate, masonry plate]}
  flange_width:
    {title: Bottom flange width, symbol: b_f, unit: in, group: Girder, valid: {above: 0}, plausible: {min: 8, max: 72}}
  hold_down:
    title: Held down
    note: Bolts or another device tie the girder down against uplift.
    group: Bearing
    type: boolean
    default: false
  guided:
    title: Guided
    note: Guides let it move one way only, and take the lateral load.
    group: Bearing
    type: boolean
    default: false
    absent: false
    described: given(guide_clearance)
  guide_clearance:
    {title: Clearance at the guides, symbol: c_g, unit: in, group: Bearing, fact: part, belongs: slider != "none" and guided,
     valid: {min: 0}, plausible: {max: 0.5}}
  plate_beveled: {title: Plate bevelled, type: boolean, group: Bearing plate, aliases: [Beveled plate, Tapered plate]}
  slope:
    title: Slope
    note: The grade plus the final camber, as a ratio or with %.
    symbol: s
    group: Bearing plate
    aliases: [Girder slope, Beam slope]
    plausible: {min: -0.15, max: 0.15}
  is_load_case:
    title: One load case of several
    note: Set for you, on a row that has a `case`.
    group: Bearing
    type: boolean
    default: false
  combined:
    title: Loads combined from cases
    note: Set for you, where the factored loads come from load cases. It is `extreme` where an extreme event adds a case.
    group: Loads
    values: [none, strength, extreme]
    default: none
