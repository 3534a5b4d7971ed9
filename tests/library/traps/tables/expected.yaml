# The right outcomes are model-labelled. tests/library/test_traps.py explains the keys.
- run: dl-dw-ll.csv --units us -r aashto-2024
  is: fail
  fails: [stress.shape]
  ratio: 1.106
  why: The pad carries 137.4 kip, and DW makes the load 152.
- run: dc-dw-llim.csv --units us -r aashto-2024
  is: fail
  fails: [stress.shape]
  ratio: 1.106
  why: The same 152 kip, as an LRFD designer lists it.
- run: total-disagrees.csv --units us -r aashto-2024
  is: incomplete
  asks: [stated.total_load]
  rival: {stress.shape: 1.106}
  why: DL + LL is 130, and the stated total of 152 fails.
- run: total-only.csv --units us -r aashto-2024
  is: fail
  fails: [stress.shape]
  lacks: [dead_load, live_load]
  ratio: 1.106
  why: A total alone decides the stress checks.
- run: unknown-force.csv --units us -r aashto-2024
  is: incomplete
  asks: [unread.braking_kips]
  remarks: ['row 2, column O: `Braking \(kips\)` is not read']
  why: A force that nothing read.
- run: unknown-force.csv --units us --column "Braking (kips)=ignore" -r aashto-2024
  is: pass
  ratio: 0.946
  why: The reviewer has set it aside.
- run: tonnes.csv --units si -r aashto-2024
  is: fail
  fails: [stress.shape, stress.cap]
  ratio: 1.531
  why: 93 t is 912 kN.
- run: mapped-unit.csv --units si --column Vdl_tf=dead_load --column "Vll tf=live_load" -r aashto-2024
  is: fail
  fails: [stress.shape]
  ratio: 1.048
  why: 'A mapped heading keeps its unit: 75 tf is 735.5 kN, and the pad carries 701.8.'
- run: unit-above.xlsx --units si -r aashto-2024
  is: fail
  fails: [stress.shape, stress.cap]
  ratio: 1.531
  why: The merged heading says tonnes.
- run: unit-in-note.csv --units si -r aashto-2024
  is: fail
  fails: [stress.shape]
  ratio: 1.048
  remarks: ['row 5: `All loads in tonnes.` is not read as a bearing']
  why: A note under the table gives the unit. 75 t is 735.5 kN, and the pad carries 701.8.
- run: label-value-unit.xlsx --units si -r aashto-2024
  is: fail
  fails: [stress.shape, stress.cap]
  ratio: 1.531
  why: One bearing, with its units in a third column.
- run: calculation-sheet.csv -r aashto-2024
  is: fail
  fails: [stress.shape]
  warns: [claimed.shape_factor]
  ratio: 1.106
  why: 'A designer''s own sheet. Its shape factor of 7.50 is a claim, and is wrong: 6.43.'
- run: force-symbol.csv --units si -r aashto-2024
  is: incomplete
  asks: [unconfirmed.plate_thickness, unread.hs]
  lacks: [shim_thickness]
  remarks: ['column O: `Hs` is not read', 'plate_thickness: 1.5 mm is unusual']
  why: '`Hs` is a force here, and `plate_thk` is the shim.'
- run: movement-pair.csv -r aashto-2024
  is: fail
  fails: [shear.deformation, anchorage.slip]
  checks: {shear.deformation: 1.167}
  ratio: 1.173
  why: >
    Opening and closing movements in one cell; the larger counts. Shear gives 70 / 60, and slip a little more:
    1.379 MPa x 250 x 350 x 35 / 60 against 0.2 x 300 kN.
- run: movement-pair-unsigned.csv -r aashto-2024
  is: invalid
  faults: ['row 2, column N .*: this could be a fraction, or a pair of values']
  why: Nobody writes 24/35 of a millimetre.
- run: pads.csv --units us --loads reactions.csv -r aashto-2024
  is: fail
  fails: [stress.shape]
  ratio: 1.106
  ids: {A1: fail, A2: pass}
  why: A1 takes 152 kip, and A2 130.
- run: reactions.csv --units us -r aashto-2024
  is: invalid
  faults: ['^reactions.csv: this is a table of reactions, and no schedule.* --loads']
  why: This is no schedule, and the message should point to --loads.
- run: locations.csv --units us --details pad-types.csv -r aashto-2024
  is: fail
  fails: [stress.shape]
  ratio: 1.106
  ids: {Abut 1: fail, Pier 2: pass}
  why: Plans give each pad once, and then where it goes.
- run: stages.csv --units us -r aashto-2007
  is: fail
  fails: [rotation.uplift_along, stability.height]
  ratio: 3.273
  checks: {stability.height: 1.084}
  why: 'The girder alone, with its camber: 0.5 x 0.13 x 7.5 x 24² x 0.0085 / 7 against 25 / 240.'
- run: format-tons.xlsx --units us -r aashto-2024
  is: invalid
  faults: ['row 2, column H: dead_load: `tons` is not a known unit']
  why: The cell shows `65 tons`.
- run: format-mark.xlsx --units us -r aashto-2024
  is: pass
  ids: {B-007: pass}
  why: The mark shows as `B-007`.
- run: formula-str.xlsx --units us -r aashto-2024
  is: invalid
  faults: ['row 2, column M: cross_movement: the formula has never been calculated']
  why: A formula that was never calculated.
- run: formula.xls --units us -r aashto-2024
  is: invalid
  faults: ['row 2, column M: cross_movement: the formula has never been calculated']
  why: The same, in the old format.
- run: merged-across.xlsx --units us -r aashto-2024
  is: invalid
  faults: ['row 2, column L: movement: one value is merged', 'row 2, column M: cross_movement: one value is merged']
  why: One value merged over both movements.
- run: hidden-sheet.xlsx --units us -r aashto-2024
  is: pass
  remarks: ['the hidden sheet `South` has known headings, and is not read']
  why: A hidden sheet holds a failing bearing.
- run: footnote.xlsx --units us -r aashto-2024
  is: fail
  fails: [stress.shape, deflection.layer]
  ratio: 1.552
  remarks: ['row 2, column D: the raised mark `1` is left out']
  why: 6 in with a raised footnote mark is not 61 in. At 6 in, 93 / 144 ksi meets a limit of 0.13 x 3.2.
- run: sound-extra-columns.csv --units us -r aashto-2024
  is: pass
  ratio: 0.946
  why: None of the last five columns bears on a check.
- run: pasted.yaml -r aashto-2024
  is: pass
  checks: {stress.cap: 0.6055}
  why: Pasted from a web page or a chat, with a fence and no-break spaces.
- run: with-schema.json -r aashto-2024
  is: pass
  checks: {stress.cap: 0.6055}
  why: How a JSON file names its schema.
