# The right outcomes are model-labelled. tests/library/test_traps.py explains the keys.
- run: pad.yaml --loads impact-and-pedestrian.csv -r aashto-2024
  is: fail
  fails: [stress.shape]
  checks: {stress.shape: 1.4263}
  why: The pad carries 137.4 kip, and 80 + 110 + 6 is 196.
- run: pad-moving-far.yaml --loads dead-max-min.csv -r aashto-2024
  is: fail
  fails: [anchorage.slip]
  checks: {anchorage.slip: 1.478, stress.shape: 0.6331}
  why: Max and Min bound one load. The shear force of 11.23 kip meets 0.2 x 38.
- run: pad.yaml --loads truck-or-tandem.csv -r aashto-2024
  is: pass
  checks: {stress.shape: 0.9605}
  why: 'The truck or the tandem, with the lane: 70 + 42 + 20.'
- run: pad.yaml --loads down-is-negative.csv -r aashto-2024
  is: pass
  checks: {stress.shape: 0.8733}
  remarks: ['negative is taken as down']
  why: 'With the sign, Max and Min change places: 70 + 50.'
- run: pad.yaml --loads wind-lifts.csv -r aashto-2024
  is: fail
  fails: [anchorage.uplift]
  checks: {anchorage.uplift: fail}
  why: Traffic may be absent. In Strength III, 0.9 x 50 - 56 is below zero.
- run: pad-moving-far.yaml --loads titled-factored.csv -r aashto-2024
  is: incomplete
  says: '[Ff]actored'
  asks: [unconfirmed.loads]
  remarks: ['it says `Factored reactions - Strength I`']
  why: The title says that these are not service loads, and 62 / 1.25 would slip.
- run: pads.csv --loads concurrent-rows.csv -r aashto-2024
  is: pass
  checks: {stress.shape: 0.7716}
  why: 'Four states of one moving load: 125 + 70.'
- run: pads.csv --loads title-and-moments.csv --column "M*=ignore" -r aashto-2024
  is: pass
  checks: &id001 {stress.shape: 0.6727}
  why: A title row, and columns that the user sets aside by a pattern.
- run: pads.csv --loads title-and-moments.csv --column "MX (kip-ft)=ignore" --column "MY (kip-ft)=ignore" --column "MZ (kip-ft)=ignore"
    -r aashto-2024
  is: pass
  checks: *id001
  why: These are the flags that a run without them advises.
- run: pads.csv --loads legend-first.xlsx -r aashto-2024
  is: pass
  checks: {stress.shape: 0.6727}
  why: Only the second sheet holds reactions.
- run: pads.csv --loads y-up.csv -r aashto-2024
  is: pass
  checks: {stress.shape: 0.6727}
  why: The file heads Fy as vertical. Nothing fails on a guessed axis.
- run: pads.csv --loads one-unknown-case.csv -r aashto-2024
  is: incomplete
  asks: [unread.case]
  remarks: ['the load case `Vibration` is of no known kind']
  why: One unknown case is one question.
- run: pad.yaml --loads two-live-cases.csv --case "* lanes=LL" -r aashto-2024
  is: incomplete
  says: --case
  asks: [stated.live_cases]
  rival: {stress.shape: 1.128}
  why: Together they make 155 kip, which fails. Apart they make 120, which passes.
- run: pad.yaml --loads two-live-cases.csv --case "* lanes=vehicle" -r aashto-2024
  is: pass
  checks: {stress.shape: 0.8733}
  why: They are alternatives.
- run: pad.yaml --loads two-live-cases.csv --case "North*=vehicle" --case "South*=lane" -r aashto-2024
  is: fail
  fails: [stress.shape]
  checks: {stress.shape: 1.128}
  why: They act together.
- run: pad.yaml --loads two-small-live-cases.csv --case "* lanes=LL" -r aashto-2024
  is: pass
  checks: {stress.shape: 0.9096}
  why: It passes on either reading, so nothing is asked. The sum is shown.
- run: pad.yaml --loads only-combinations.csv --case "1*=service" --case "2*=factored" -r aashto-2024
  is: fail
  fails: [stress.shape]
  checks: {stress.shape: 1.1643}
  lacks: [dead_load, live_load]
  why: The greatest service total is 160 kip.
- run: pad.yaml --loads named-combinations.csv -r aashto-2024
  is: pass
  checks: {stress.shape: 0.8733}
  why: The combinations agree with their cases, and need no flag.
- run: pad.yaml --loads combination-disagrees.csv -r aashto-2024
  is: incomplete
  says: '158'
  asks: [stated.combinations]
  rival: {stress.shape: 1.15}
  why: Service I holds 38 kip that its cases do not, and 158 fails.
- run: pot.yaml --loads wind-and-braking.csv -r aashto-2014
  is: fail
  fails: [restraint.capacity]
  checks: {restraint.capacity: 1.05}
  why: 'Strength III: 1.40 x 150 = 210 kip, on a restraint of 200.'
- run: pot.yaml --loads wind-and-braking.csv -r aashto-2024
  is: pass
  checks: {restraint.capacity: 0.8919}
  why: 'Strength V: 1.35 x 40 along, and 150 + 20 across, make 178.4 kip.'
- run: fixed-pad.yaml --loads no-vertical.csv -r aashto-2024
  is: incomplete
  asks: [unconfirmed.vertical]
  lacks: [dead_load, live_load]
  remarks: ['no heading says which force is vertical']
  why: The vertical column is missing.
- run: pad.yaml --loads blank-reaction.csv -r aashto-2024
  is: incomplete
  asks: [unread.reaction]
  checks: {anchorage.slip: missing}
  lacks: [dead_load, live_load]
  remarks: ['row 2, column C .*: a load is blank for `DC1` at `A1`']
  why: Slip fails only if the blank is taken as zero.
- run: pad-with-rules.yaml --loads dead-and-live.csv
  is: pass
  checks: {stress.shape: 0.8733}
  why: The design names its own rules.
- run: blank-part.csv -r aashto-2024
  is: incomplete
  asks: [unread.blank_load]
  remarks: ['row 2, column O .*: a load is blank for `DC1 \(kip\)` at `A1`']
  why: A blank DC1 is unknown, and not zero.
- run: rows-are-parts.csv -r aashto-2024
  is: fail
  fails: [stress.shape, stress.cap]
  checks: {stress.shape: 1.489}
  why: DC, DW and LL+IM are parts of one load, and their sum is 1.49 times the limit.
- run: total-agrees.csv -r aashto-2024
  is: pass
  checks: {stress.shape: 0.8733}
  why: 70 + 50 is 120.
- run: pedestrian-column.csv -r aashto-2024
  is: fail
  fails: [stress.shape]
  checks: {stress.shape: 1.0479}
  why: 'Columns combine as cases do: 80 + 55 + 9.'
- run: impact-too-large.csv -r aashto-2024
  is: incomplete
  asks: [stated.live_load_with_impact]
  warns: [usual.load_factors]
  rival: {stress.shape: 1.111}
  why: No dynamic allowance makes 110 of 20, and 70 + 110 / 1.33 fails.
- run: impact-agrees.csv -r aashto-2024
  is: pass
  checks: {stress.shape: 0.946}
  why: The same live load, with and without the allowance. Bearings take it without.
- run: limit-states.csv -r en-1337-3
  is: fail
  fails: [stability.buckling]
  checks: {stability.buckling: fail}
  lacks: [dead_load, factored_min_load]
  why: The ULS row holds the factored actions, and the pad buckles under 2025 kN.
