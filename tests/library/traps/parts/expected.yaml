# Forces that once reached only some of the parts that carry them. The outcomes are model-labelled.
- run: pot-wall-under-least-force.yaml -r aashto-2024
  is: incomplete
  asks: [stated.factored_horizontal_load]
  rival: {pot.wall_lateral: 1.423}
  says: '135 kip'
  why: The wall passes on the stated 20 kip, and not on 15% of the load, where sqrt(25 x 135 x 0.03 / 50) = 1.423 in.
- run: weak-guides.yaml -r aashto-2024
  is: fail
  fails: [restraint.capacity]
  checks: {restraint.capacity: 3.75}
  why: Guides on any bearing take 15% of 500 kip.
- {run: free-slider-pushed.yaml -r aashto-2024, is: incomplete, asks: [usual.free], why: Nothing carries 90 kip past a free slider.}
- {run: free-spherical.yaml -r aashto-2024, is: pass, checks: {curved.lateral: pass}, why: A free bearing's lateral load is its friction.}
- run: guided-moves-both-ways.yaml -r aashto-2024
  is: incomplete
  asks: [path.guides]
  why: It moves 1.5 in across guides that have 1/16 in of play.
- run: rotation-without-allowance.yaml -r aashto-2024
  is: incomplete
  asks: [stated.factored_rotation]
  rival: {pot.pad: 1.2254}
  why: The factored rotation is at least 0.023 rad, and 3.33 x 20 x 0.023 is more than 1.25 in.
- run: thin-large-plate.yaml -r aashto-2024
  is: fail
  fails: [ptfe.mating_thickness]
  why: 16 gauge fails on either reading of the article.
- run: factored-movement-runs-off.yaml -r aashto-2024
  is: fail
  fails: [ptfe.mating_length]
  checks: {ptfe.mating_length: 1.0376}
  why: 19 + 2 x 3.6 is more than the plate's 25.25 in.
- {run: sheet-overhangs-disc.yaml -r aashto-2024, is: incomplete, asks: [fit.disc], why: A 23 in sheet is on a 12 in disc.}
- run: sheet-overhangs-pot.yaml -r aashto-2024
  is: pass
  warns: [fit.sheet]
  why: A piston's top may be wider than the bore, and only the sheet's corners overhang it.
- run: slip-under-slider.yaml -r aashto-2024
  is: pass
  checks: {anchorage.slip: pass}
  why: A slider passes on no more than its friction.
- run: cold-friction.yaml -r aashto-2024
  is: pass
  checks: {anchorage.slip: 0.300}
  why: 1.015 ksi at -13 °F is a point of the table, so 0.045 x 160 kip is set against 0.2 x 120.
- run: disc-lifts-when-light.yaml -r aashto-2024
  is: pass
  warns: [disc.lift_off_light]
  checks: {disc.lift_off_light: 3.4}
  why: With no traffic the edge rises 0.119 in, and the disc is squeezed 0.035 in.
- {run: dimples-deeper-than-sheet.yaml -r aashto-2024, is: fail, fails: [ptfe.thickness], why: A dimpled sheet is at least 0.16 in thick.}
- run: flange-is-used.yaml -r aashto-2024
  is: pass
  warns: [fit.flange]
  never: 'Not used[^.]*flange'
  why: A warning reads the flange width.
- run: nevada-pot.yaml -r aashto-2024+ndot-2008
  is: fail
  fails: [pot.wall_lateral, pot.base_lateral]
  checks: {pot.wall_lateral: 1.0954}
  why: Nevada's 180 kip reaches the wall.
- run: cylinder.yaml --loads cylinder-wind.csv -r aashto-2024
  is: incomplete
  asks: [stated.axes]
  why: The curve resists only one way, and the table does not say which way FY is.
- run: cylinder.yaml --loads cylinder-wind.csv --column "FY (kip)=across" -r aashto-2024
  is: incomplete
  asks: [path.cylinder]
  why: The curve does not resist a transverse wind.
- run: cylinder.yaml --loads cylinder-wind.csv --column "FY (kip)=along" -r aashto-2024
  is: pass
  checks: {curved.lateral: pass}
  why: It does resist a longitudinal one.
- run: texas-slider.yaml -r txdot
  is: fail
  fails: [ptfe.mating_length]
  checks: {ptfe.mating_length: 1.5023}
  why: Texas leaves creep out of a pad's shear, and not out of a slider's travel of 6.02 in.
- run: texas-mild-range.yaml -r txdot
  is: fail
  fails: [shear.deformation]
  warns: [txdot.temperature]
  why: Texas's 70 °F is a minimum.
- {run: texas-beveled-plate.yaml -r txdot, is: pass, checks: {anchorage.slip: pass}, why: A beveled plate leaves the pad level.}
- run: en-horizontal-load.yaml -r en-1337-3
  is: incomplete
  asks: [stated.factored_movement]
  why: 150 kN shears this free pad 100 mm.
- run: en-unfactored.yaml -r en-1337-3
  is: incomplete
  asks: [stated.factored_load]
  why: The factored load equals the service load, and at 1.35 the pad buckles.
- run: disc-with-no-certificate.yaml -r aashto-2024+acceptance-tests
  is: incomplete
  gaps: [test.scope]
  never: yours is used
  why: The overlay has no tests for a disc.
- run: anchor-rods.yaml -r aashto-2024
  is: fail
  fails: [anchor.shear]
  checks: {anchor.shear: 2.0814}
  why: 2 x 0.75 x 0.50 x 0.4418 x 58 = 19.2 kip.
- {run: anchor-rods.yaml -r aashto-2014, is: fail, fails: [anchor.shear], checks: {anchor.shear: 2.1681}, why: The same with 0.48.}
- run: weld.yaml -r aashto-2024
  is: fail
  fails: [weld.shear]
  checks: {weld.shear: 1.1226}
  why: 0.6 x 0.8 x 70 x 0.707 x 0.25 x 6 = 35.6 kip.
- {run: seat.yaml -r aashto-2024, is: fail, fails: [seat.bearing], checks: {seat.bearing: 1.0942}, why: "0.70 x 0.85 x 4 x 576 = 1,371 kip."}
- {run: wide-seat.yaml -r aashto-2024, is: pass, checks: {seat.bearing: 0.7295}, why: "The seat confines the concrete, with m = 1.5."}
- run: zone-1.yaml -r aashto-2024
  is: pass
  checks: {restraint.capacity: 0.8793, seismic.support_length: 0.7877}
  why: This is the pier of Colorado DOT's design example 9, which prints 88 kip and 14.18 in. The pad is ours.
- run: washington-disc.yaml -r wsdot
  is: incomplete
  lacks: [mating_width]
  checks: {guide.play: pass, restraint.capacity: 0.9353}
  why: Washington's guide gap is 3/16 in, and its anchorage takes 20% of the load.
- run: pot-in-2007.yaml -r aashto-2007
  is: pass
  checks: {scope.borrowed: review}
  says: '[Uu]nverified'
  why: The 4th edition takes the later rules, marked unverified.
