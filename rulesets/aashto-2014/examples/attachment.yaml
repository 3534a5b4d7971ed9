# Rods, welds, plates, the seat and the seismic connection. Only Colorado's two figures are from a published example.
# The rest were calculated apart from this program.
examples:
  - name: A fixed pad with none of its parts described
    design: &pad {units: us, type: steel_reinforced, function: fixed, method: A, length: 10, width: 18, layers: 4,
      layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.1196, hardness: 50, rotation: 0.009, dead_load: 80,
      live_load: 50, anchored: true, factored_horizontal_load: 60}
    expect: {verdict: pass, checks: {anchorage.design: review, anchor.shear: not_applicable}}
  # Concrete of 4 ksi carries 428.4 kip on this pad.
  - {name: A load that usual concrete carries, design: {<<: *pad, factored_load: 428}, expect: {checks: {seat.design: not_applicable}}}
  - {name: And one that it does not, design: {<<: *pad, factored_load: 429}, expect: {checks: {seat.design: review}}}

  # Four 1 in rods of 58 ksi have 182.21 kip of gross strength, and 0.75 x 0.48 of that is 65.60.
  - name: Rods that hold it
    design: &rods {<<: *pad, anchor_bolts: 4, anchor_diameter: 1, anchor_strength: 58}
    expect:
      verdict: pass
      ratios: {anchor.shear: 0.9147}
      checks: {anchorage.design: not_applicable, anchor.concrete: review, attachment.corrosion: review}
  - {name: And just too weak, design: {<<: *rods, factored_horizontal_load: 65.7}, expect: {checks: {anchor.shear: fail}}}
  - {name: In double shear, design: {<<: *rods, anchor_shear_planes: 2}, expect: {ratios: {anchor.shear: 0.4573}}}
  - {name: Grade 36, design: {<<: *rods, anchor_strength: null, anchor_grade: 36}, expect: {ratios: {anchor.shear: 0.9147}}}
  - {name: Grade 55, design: {<<: *rods, anchor_strength: null, anchor_grade: F1554 Grade 55}, expect: {ratios: {anchor.shear: 0.7074}}}
  - {name: Grade 105, design: {<<: *rods, anchor_strength: null, anchor_grade: 105}, expect: {ratios: {anchor.shear: 0.4244}}}
  - name: A strength that the grade does not have
    design: {<<: *rods, anchor_strength: 75, anchor_grade: 36, factored_horizontal_load: 70}
    expect: {verdict: incomplete, checks: {anchor.shear: pass, stated.anchor_strength: missing}}
  - {name: Rods with no count, design: {<<: *rods, anchor_bolts: null}, expect: {verdict: incomplete, checks: {anchor.shear: missing}}}
  - name: The rods of a fixed bearing need its lateral load
    design: {<<: *rods, factored_horizontal_load: null}
    expect: {verdict: incomplete, checks: {anchor.shear: missing}}
  - {name: A hole smaller than its rod, design: {<<: *rods, anchor_hole_diameter: 0.9}, expect: {checks: {anchor.fit: missing}}}
  # 0.130 x 180 x 1 / 2.5 = 9.36 kip.
  - name: Rods take the shear of an expansion pad
    design: &moving {<<: *rods, function: expansion, movement: 1, factored_horizontal_load: null}
    expect: {verdict: pass, ratios: {anchor.shear: 0.1427}}
  - {name: But not in slots, design: {<<: *moving, slot_length: 4}, expect: {verdict: pass, ratios: {anchor.shear: 0.000}}}
  - name: Slots do not take a longitudinal load
    note: The pad takes 0.130 x 180 / 2 = 11.7 kip.
    design: {<<: *moving, slot_length: 4, along_load: 12}
    expect: {verdict: incomplete, checks: {path.along_guides: missing}}
  - name: The rods of a fixed pad stand in for its friction
    design: {<<: *rods, anchored: null}
    expect: {verdict: pass, checks: {anchorage.lateral: not_applicable}}
  - {name: A slot too short for the movement, design: {<<: *moving, slot_length: 2.9}, expect: {checks: {anchor.fit: missing}}}
  - {name: One with room each way, design: {<<: *moving, slot_length: 3}, expect: {verdict: pass}}
  - {name: A slot as long as its plate, design: {<<: *moving, slot_length: 12, plate_length: 12}, expect: {checks: {anchor.fit: missing}}}
  - name: Rods that hold only the masonry plate leave the wind to the rubber
    design: &blown {<<: *moving, masonry_length: 12, masonry_width: 26, masonry_thickness: 1, cross_load: 35}
    expect: {verdict: incomplete, checks: {shear.lateral: missing}}
  - {name: Rods in slots take it, design: {<<: *blown, slot_length: 3, plate_thickness: 1}, expect: {verdict: pass}}
  - name: And the same of an earthquake
    design: {<<: *blown, cross_load: null, seismic_zone: 4, seismic_load: 40}
    expect: {verdict: incomplete, checks: {seismic.path: missing, seismic.connection: review}}
  # 0.80 x 2.4 x 58 x 4 x 1 x 0.25 = 111.36 kip.
  - name: A plate too thin to bear on its rods
    design: &torn {<<: *rods, anchor_strength: 125, plate_thickness: 0.25, factored_horizontal_load: 112}
    expect: {verdict: incomplete, checks: {anchor.shear: pass, anchor.hole_bearing: missing}}
  - {name: A force that it can bear, design: {<<: *torn, factored_horizontal_load: 111}, expect: {verdict: pass}}
  - {name: A hole no larger than its rod, design: {<<: *rods, anchor_hole_diameter: 1}, expect: {checks: {anchor.fit: missing}}}
  - name: Round holes in the sole plate of an expansion pad
    design: &locked {<<: *moving, plate_thickness: 1.5, anchor_hole_diameter: 2.9}
    expect: {verdict: incomplete, checks: {anchor.locked: missing}}
  - {name: Holes that leave room for the movement, design: {<<: *locked, anchor_hole_diameter: 3}, expect: {verdict: pass}}
  - name: Or holes in the masonry plate
    design: {<<: *locked, masonry_length: 12, masonry_width: 26, masonry_thickness: 1}
    expect: {verdict: pass}
  - {name: Slots in a fixed bearing, design: {<<: *rods, slot_length: 2.05}, expect: {verdict: incomplete, checks: {anchor.slot: missing}}}
  - {name: A slot that is only an oversize hole, design: {<<: *rods, slot_length: 2}, expect: {verdict: pass}}
  - {name: Three shear planes, design: {<<: *rods, anchor_shear_planes: 3}, expect: {verdict: incomplete, checks: {anchor.planes: missing}}}
  - {name: Two raise no question, design: {<<: *rods, anchor_shear_planes: 2}, expect: {verdict: pass}}
  - name: A masonry plate with no room for the rods
    design: &crowded {<<: *rods, masonry_length: 12, masonry_width: 21.9, masonry_thickness: 1}
    expect: {verdict: pass, checks: {anchor.room: warn}}
  - {name: A ledge of two diameters, design: {<<: *crowded, masonry_width: 22}, expect: {checks: {anchor.room: not_applicable}}}
  - {name: Or room in the sole plate, design: {<<: *crowded, plate_width: 22}, expect: {checks: {anchor.room: not_applicable}}}
  # hypot(1.75 x 30, 50) = 72.5 kip.
  - name: A service load one way, and a factored load the other
    design: {<<: *rods, factored_horizontal_load: null, along_load: 30, factored_cross_load: 50}
    expect: {checks: {anchor.shear: fail}, quantities: {restraint_force: 72.50, service_lateral_load: 58.31}}
  - name: And the other way about
    design: {<<: *rods, factored_horizontal_load: null, cross_load: 30, factored_along_load: 50}
    expect: {checks: {anchor.shear: fail}, quantities: {restraint_force: 72.50, service_lateral_load: 58.31}}

  # 0.80 x 0.76 x 182.21 = 110.79 kip. The shear counts from 0.33 x 87.46 = 28.86 kip.
  - name: Rods that hold it down
    design: &lifted {<<: *rods, hold_down: true, factored_min_load: -100, factored_horizontal_load: 28}
    expect: {verdict: pass, ratios: {anchor.tension: 0.9026}, checks: {anchorage.hold_down: review}}
  - name: With enough shear to weaken them
    design: {<<: *lifted, factored_horizontal_load: 29.5}
    expect: {checks: {anchor.tension: fail}, ratios: {anchor.tension: 1.0106}}
  - name: Uplift from traffic
    note: 1.75 x 100 - 0.90 x 80 = 103 kip.
    design: {<<: *lifted, factored_min_load: null, min_live_load: -100}
    expect: {ratios: {anchor.tension: 0.9297}}
  # With a lever of 3 + 1 in, 2 x (36 x 12 x 1.25^2 / 4) / 4 = 84.4 kip.
  - name: A sole plate that the uplift would bend
    design: &bent {<<: *lifted, flange_width: 12, plate_length: 12, plate_thickness: 1.25, factored_min_load: -85}
    expect: {verdict: incomplete, checks: {plate.uplift: missing}}
  - {name: An uplift that it may carry, design: {<<: *bent, factored_min_load: -84}, expect: {verdict: pass}}
  # With a lever of 1 in, 2 x (0.9 x 36 x 26 x 0.25^2 / 4) = 26.3 kip.
  - name: A masonry plate that it would bend
    design: &peeled {<<: *lifted, masonry_length: 12, masonry_width: 26, masonry_thickness: 0.25, factored_min_load: -27}
    expect: {checks: {plate.uplift: missing}}
  - {name: And a little less, design: {<<: *peeled, factored_min_load: -26}, expect: {checks: {plate.uplift: not_applicable}}}
  - {name: A hold-down with no uplift stated, design: {<<: *lifted, factored_min_load: null}, expect: {checks: {anchor.tension: missing}}}

  # 0.6 x 0.80 x 70 x 0.707 x 0.25 x 12 = 71.27 kip.
  - name: Welds that hold it
    design: &welded {<<: *pad, weld_size: 1/4, weld_length: 12}
    expect: {verdict: pass, ratios: {weld.shear: 0.8419}}
  - {name: And just too short, design: {<<: *welded, weld_length: 10.1}, expect: {checks: {weld.shear: fail}}}
  - {name: A fillet under 6 mm, design: {<<: *welded, weld_size: 5.9 mm}, expect: {checks: {weld.least: warn}}}
  - {name: One of 6 mm, design: {<<: *welded, weld_size: 6 mm}, expect: {checks: {weld.least: not_applicable}}}
  - name: Welds under uplift
    note: hypot(60, 39) is 71.56 kip.
    design: &pulled {<<: *welded, hold_down: true, factored_min_load: -39}
    expect: {verdict: incomplete, checks: {weld.shear: pass, weld.uplift: missing}}
  - {name: An uplift that they can carry, design: {<<: *pulled, factored_min_load: -38}, expect: {verdict: pass}}
  - {name: A fillet larger than its plate, design: {<<: *welded, weld_size: 3/4, plate_thickness: 1/2}, expect: {checks: {weld.fit: missing}}}
  - name: More weld than the plate has edge
    design: {<<: *welded, plate_length: 12, plate_width: 20, weld_length: 65}
    expect: {checks: {weld.fit: missing}}
  - name: A weld all around
    design: {<<: *welded, plate_length: 12, plate_width: 20, weld_length: 64}
    expect: {checks: {weld.fit: not_applicable}}

  # Pu = 1.50 x 80 + 1.75 x 50 = 207.5 kip, on 0.70 x 0.85 x 4 x 180 = 428.4.
  - name: The concrete under the pad
    design: &seat {<<: *pad, concrete_strength: 4}
    expect: {verdict: pass, ratios: {seat.bearing: 0.4844}, checks: {seat.design: not_applicable}}
  - {name: A dead load that is split, design: {<<: *seat, dead_load: null, dc_load: 60, dw_load: 20}, expect: {quantities: {factored_load: 192.5}}}
  - {name: The dynamic allowance, design: {<<: *seat, live_load_with_impact: 60}, expect: {quantities: {factored_load: 225.0}}}
  - name: Load cases that were combined without it
    note: 420 + 1.75 x 10 = 437.5 kip, against 428.4.
    design: {<<: *seat, live_load_with_impact: 60, combined: strength, factored_load: 420}
    expect: {checks: {seat.bearing: pass, stated.concrete_strength: missing}}
  - name: A total load alone
    design: {<<: *seat, dead_load: null, live_load: null, total_load: 130}
    expect: {quantities: {factored_load: 227.5}}
  - {name: A wide seat, design: {<<: *seat, seat_area: 1000}, expect: {ratios: {seat.bearing: 0.2422}}}
  - {name: A seat smaller than the pad, design: {<<: *seat, seat_area: 170}, expect: {checks: {fit.masonry_plate: missing}}}
  - name: A pot straight on weak concrete
    note: 1,425 kip on a circle of 23 in.
    design: &pot {units: us, type: pot, function: fixed, pot_diameter: 20, wall_thickness: 1.5, dead_load: 600, live_load: 300,
      seat: concrete, concrete_strength: 4}
    expect: {checks: {seat.bearing: fail}, ratios: {seat.bearing: 1.4411}}
  - {name: On a plate of no stated size, design: {<<: *pot, seat: plate}, expect: {checks: {seat.bearing: missing}}}
  - {name: Or on a base of no stated thickness, design: {<<: *pot, length: 36, width: 36}, expect: {checks: {seat.bearing: missing}}}
  - name: No plate is asked for where the seat's confinement is enough
    design: {<<: *pot, seat: plate, seat_area: 1700}
    expect: {ratios: {seat.bearing: 0.7205}}
  # At 2.38 ksi a plate reaches 2.609 times its thickness, and 1,425 kip needs a circle of 27.61 in.
  - name: A large plate that is too thin to help
    design: &spread {<<: *pot, masonry_length: 36, masonry_width: 36, masonry_thickness: 0.88}
    expect: {checks: {seat.bearing: pass, seat.spread: missing}}
  - name: One that spreads the load far enough, though not to its edge
    design: {<<: *spread, masonry_thickness: 0.89}
    expect: {checks: {plate.masonry: warn, seat.spread: not_applicable}}
  - {name: One of no stated thickness, design: {<<: *spread, masonry_thickness: null}, expect: {checks: {seat.spread: missing}}}
  - name: A thin plate on concrete that needs none
    design: {<<: *spread, concrete_strength: 6, masonry_thickness: 0.25}
    expect: {checks: {seat.spread: not_applicable}}
  - name: A factored load below that of Strength I
    note: 1,200 kip is carried, and 1.25 x 600 + 1.75 x 300 = 1,275 is not.
    design: {<<: *pot, concrete_strength: 5, factored_load: 1200}
    expect: {checks: {seat.bearing: pass, stated.factored_load: missing}}

  # 3 x sqrt(2 x 207.5 / 180 / 36) = 0.7592 in.
  - name: A sole plate under a narrow flange
    design: &sole {<<: *pad, flange_width: 12, plate_length: 12, plate_width: 20, plate_thickness: 1}
    expect: {verdict: pass, ratios: {plate.sole: 0.7592}, checks: {plate.sole: pass, fit.flange: not_applicable, weld.design: review}}
  - {name: And too thin, design: {<<: *sole, plate_thickness: 0.75}, expect: {verdict: pass, checks: {plate.sole: warn}}}
  - {name: With no flange stated, design: {<<: *sole, flange_width: null}, expect: {verdict: pass, checks: {plate.design: review}}}
  - {name: Narrower than the pad, design: {<<: *sole, plate_width: 17}, expect: {verdict: incomplete, checks: {fit.sole_plate: missing}}}
  - name: Shorter than its mating plate
    design: {<<: *sole, function: expansion, slider: ptfe, ptfe_length: 9, ptfe_width: 16, mating_length: 13}
    expect: {checks: {fit.sole_plate: missing}}
  # 4 x sqrt(2 x 207.5 / 364 / 32.4) = 0.7503 in.
  - name: A masonry plate
    design: &masonry {<<: *seat, masonry_length: 14, masonry_width: 26, masonry_thickness: 1}
    expect: {verdict: pass, ratios: {plate.masonry: 0.7503, seat.bearing: 0.2395}, checks: {plate.masonry: pass}}
  - {name: Too thin for its overhang, design: {<<: *masonry, masonry_thickness: 0.75}, expect: {checks: {plate.masonry: warn}}}
  - {name: Shorter than the pad, design: {<<: *masonry, masonry_length: 9}, expect: {checks: {fit.masonry_plate: missing}}}

  - name: The pier of Colorado DOT's design example 9
    note: It prints 88 kip and 14.18 in.
    design: &pier {units: us, type: steel_reinforced, function: fixed, dead_load: 219.82, seismic_zone: 1,
      seismic_acceleration: 0.165, unit_dead_load: 2813.74, fixed_bearings: 8, restraint_capacity: 100, deck_length: 235 ft,
      column_height: 18 ft, skew: 5, support_length: 18}
    expect: {checks: {seismic.support_length: pass, restraint.capacity: pass}, quantities: {restraint_force: 88, least_support_length: 14.18}}
  # On a skew of 30 degrees, (8 + 4.7 + 1.44) x 1.1125 = 15.731 in.
  - name: An expansion bearing at a low acceleration
    design: &low {<<: *pier, function: expansion, skew: 30 deg, seismic_acceleration: 0.049}
    expect: {quantities: {restraint_force: 32.97, least_support_length: 11.798}}
  - name: And just above it
    design: {<<: *low, seismic_acceleration: 0.05}
    expect: {quantities: {restraint_force: 54.96, least_support_length: 15.731}}
  - name: Zone 3
    design: &strong {<<: *low, seismic_zone: 3, seismic_load: 84}
    expect:
      checks: {seismic.support_length: fail, restraint.capacity: fail}
      quantities: {restraint_force: 105.0, least_support_length: 23.596}
  - {name: Its elastic load has no default, design: {<<: *strong, seismic_load: null}, expect: {checks: {restraint.capacity: missing}}}
  - {name: An acceleration needs its zone, design: {<<: *rods, seismic_acceleration: 0.6}, expect: {checks: {anchor.shear: missing}}}
  - name: A seismic load with no zone
    design: {<<: *pad, restraint_capacity: 100, seismic_load: 84}
    expect: {verdict: incomplete, checks: {restraint.capacity: pass, stated.seismic_zone: missing}}
  - name: A zone with nothing described to carry its force
    design: {<<: *pad, seismic_zone: 1, seismic_acceleration: 0.1, unit_dead_load: 1600, fixed_bearings: 4}
    expect: {verdict: pass, checks: {seismic.connection: review}, quantities: {connection_force: 100.0}}
  - name: A share of the unit that is above the bearing's own load
    design: {<<: *pad, seismic_zone: 1, seismic_acceleration: 0.1, unit_dead_load: 16000, fixed_bearings: 4}
    expect: {verdict: incomplete, checks: {seismic.share: missing}}
  - name: A loose pad in an earthquake
    design: {<<: *pad, function: expansion, movement: 1, anchored: null, factored_horizontal_load: null, seismic_zone: 2, seismic_load: 13}
    expect: {verdict: incomplete, checks: {seismic.path: missing, seismic.support: review}}
  - name: An elastic load below the force of zone 1
    note: 0.25 x 219.82 = 54.96 kip.
    design: &slight {<<: *strong, seismic_load: 2, restraint_capacity: 54}
    expect: {checks: {restraint.capacity: pass, stated.seismic_load: missing}}
  - {name: A restraint that carries either, design: {<<: *slight, restraint_capacity: 55}, expect: {checks: {stated.seismic_load: pass}}}
  - {name: An acceleration that belies zone 1, design: {<<: *pier, seismic_acceleration: 0.41}, expect: {checks: {seismic.zone: missing}}}
  - {name: One that does not, design: {<<: *pier, seismic_acceleration: 0.4}, expect: {checks: {seismic.zone: not_applicable}}}
  - {name: A category with no zone, design: {<<: *rods, seismic_category: D}, expect: {verdict: incomplete, checks: {seismic.zone: missing}}}
  - {name: A category of another zone, design: {<<: *pier, seismic_category: B}, expect: {checks: {seismic.zone: missing}}}
  - {name: Category A, design: {<<: *pier, seismic_category: A}, expect: {checks: {seismic.zone: not_applicable}}}
  - {name: Category B, design: {<<: *strong, seismic_zone: 2, seismic_category: B}, expect: {checks: {seismic.zone: not_applicable}}}
  - {name: Category C, design: {<<: *strong, seismic_category: C}, expect: {checks: {seismic.zone: not_applicable}}}
  - {name: Category D, design: {<<: *rods, seismic_zone: 4, seismic_category: SDC D, seismic_load: 40}, expect: {verdict: pass}}
  - {name: A unit lighter than its bearing's load, design: {<<: *pier, unit_dead_load: 219}, expect: {checks: {seismic.unit: missing}}}
  - {name: A deck shorter than the expansion length, design: {<<: *low, expansion_length: 236 ft}, expect: {checks: {seismic.deck: missing}}}
  - name: No elastic load on a fixed bearing
    design: {<<: *rods, seismic_zone: 4, seismic_load: 0}
    expect: {verdict: incomplete, checks: {seismic.no_load: missing}}
