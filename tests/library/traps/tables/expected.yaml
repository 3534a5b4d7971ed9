- run: dl-dw-ll.csv --units us -r aashto-2024
  is: fail
  ratio: 1.106
  why: The pad carries 137.4 kip, and DW makes the load 152.
- run: dc-dw-llim.csv --units us -r aashto-2024
  is: fail
  ratio: 1.106
  why: The same 152 kip, as an LRFD designer lists it.
- run: total-disagrees.csv --units us -r aashto-2024
  is: not pass
  why: DL + LL is 130, and the stated total of 152 fails.
- run: total-only.csv --units us -r aashto-2024
  is: fail
  ratio: 1.106
  why: A total alone decides the stress checks.
- run: unknown-force.csv --units us -r aashto-2024
  is: not pass
  why: A force that nothing read.
- run: unknown-force.csv --units us --column "Braking (kips)=ignore" -r aashto-2024
  is: pass
  ratio: 0.946
  why: The reviewer has set it aside.
- run: tonnes.csv --units si -r aashto-2024
  is: fail
  ratio: 1.531
  why: 93 t is 912 kN.
- run: mapped-unit.csv --units si --column Vdl_tf=dead_load --column "Vll tf=live_load" -r aashto-2024
  is: fail
  ratio: 1.048
  why: 'A mapped heading keeps its unit: 75 tf is 735.5 kN, and the pad carries 701.8.'
- run: unit-above.xlsx --units si -r aashto-2024
  is: fail
  ratio: 1.531
  why: The merged heading says tonnes.
- run: unit-in-note.csv --units si -r aashto-2024
  is: not pass
  why: A note under the table gives the unit.
- run: label-value-unit.xlsx --units si -r aashto-2024
  is: fail
  ratio: 1.531
  why: One bearing, with its units in a third column.
- run: calculation-sheet.csv -r aashto-2024
  is: fail
  ratio: 1.106
  why: 'A designer''s own sheet. Its shape factor of 7.50 is a claim, and is wrong: 6.43.'
- run: force-symbol.csv --units si -r aashto-2024
  is: not pass
  why: '`Hs` is a force here, and `plate_thk` is the shim.'
- run: movement-pair.csv -r aashto-2024
  is: fail
  ratio: 1.173
  why: >
    Opening and closing movements in one cell; the larger counts. Shear gives 70 / 60, and slip a little more:
    1.379 MPa x 250 x 350 x 35 / 60 against 0.2 x 300 kN.
- run: movement-pair-unsigned.csv -r aashto-2024
  is: not pass
  why: Nobody writes 24/35 of a millimetre.
- run: pads.csv --units us --loads reactions.csv -r aashto-2024
  is: fail
  ratio: 1.106
  ids:
  - A1
  - A2
  why: A1 takes 152 kip, and A2 130.
- run: reactions.csv --units us -r aashto-2024
  is: invalid
  why: This is no schedule, and the message should point to --loads.
- run: locations.csv --units us --details pad-types.csv -r aashto-2024
  is: fail
  ratio: 1.106
  ids:
  - Abut 1
  - Pier 2
  why: Plans give each pad once, and then where it goes.
- run: stages.csv --units us -r aashto-2007
  is: fail
  ratio: 3.273
  why: 'The girder alone, with its camber: 0.5 x 0.13 x 7.5 x 24² x 0.0085 / 7 against 25 / 240.'
- run: format-tons.xlsx --units us -r aashto-2024
  is: not pass
  why: The cell shows `65 tons`.
- run: format-mark.xlsx --units us -r aashto-2024
  is: pass
  ids:
  - B-007
  why: The mark shows as `B-007`.
- run: formula-str.xlsx --units us -r aashto-2024
  is: invalid
  why: A formula that was never calculated.
- run: formula.xls --units us -r aashto-2024
  is: invalid
  why: The same, in the old format.
- run: merged-across.xlsx --units us -r aashto-2024
  is: not pass
  why: One value merged over both movements.
- run: hidden-sheet.xlsx --units us -r aashto-2024
  is: warned
  why: A hidden sheet holds a failing bearing.
- run: footnote.xlsx --units us -r aashto-2024
  is: not pass
  why: 6 in with a raised footnote mark is not 61 in.
- run: sound-extra-columns.csv --units us -r aashto-2024
  is: pass
  ratio: 0.946
  why: None of the last five columns bears on a check.
- run: pasted.yaml -r aashto-2024
  is: pass
  why: Pasted from a web page or a chat, with a fence and no-break spaces.
- run: with-schema.json -r aashto-2024
  is: pass
  why: How a JSON file names its schema.
