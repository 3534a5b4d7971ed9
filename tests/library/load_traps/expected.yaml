# The right outcomes are model-labelled. `checks` has a status or a ratio, and `asks` every open question.
- run: pad.yaml --loads impact-and-pedestrian.csv -r aashto-2024
  is: fail
  checks: {stress.shape: 1.4263}
  why: The pad carries 137.4 kip, and 80 + 110 + 6 is 196.
- run: pad-moving-far.yaml --loads dead-max-min.csv -r aashto-2024
  is: fail
  checks: {anchorage.slip: 1.478, stress.shape: 0.6331}
  why: Max and Min bound one load. The shear force of 11.23 kip meets 0.2 x 38.
- run: pad.yaml --loads truck-or-tandem.csv -r aashto-2024
  is: pass
  checks: {stress.shape: 0.9605}
  warns: 0
  why: 'The truck or the tandem, with the lane: 70 + 42 + 20.'
- run: pad.yaml --loads down-is-negative.csv -r aashto-2024
  is: pass
  checks: {stress.shape: 0.8733}
  why: 'With the sign, Max and Min change places: 70 + 50.'
- run: pad.yaml --loads wind-lifts.csv -r aashto-2024
  is: fail
  checks: {anchorage.uplift: fail}
  why: Traffic may be absent. In Strength III, 0.9 x 50 - 56 is below zero.
- run: pad-moving-far.yaml --loads titled-factored.csv -r aashto-2024
  is: incomplete
  says: '[Ff]actored'
  asks: [unconfirmed.loads]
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
  warns: 1
  asks: [unread.case]
  why: One unknown case is one question.
- run: pad.yaml --loads two-live-cases.csv --case "* lanes=LL" -r aashto-2024
  is: incomplete
  says: --case
  asks: [stated.live_cases]
  why: Together they make 155 kip, which fails. Apart they make 120, which passes.
- run: pad.yaml --loads two-live-cases.csv --case "* lanes=vehicle" -r aashto-2024
  is: pass
  checks: {stress.shape: 0.8733}
  why: They are alternatives.
- run: pad.yaml --loads two-live-cases.csv --case "North*=vehicle" --case "South*=lane" -r aashto-2024
  is: fail
  checks: {stress.shape: 1.128}
  why: They act together.
- run: pad.yaml --loads two-small-live-cases.csv --case "* lanes=LL" -r aashto-2024
  is: pass
  checks: {stress.shape: 0.9096}
  warns: 0
  why: It passes on either reading, so nothing is asked. The sum is shown.
- run: pad.yaml --loads only-combinations.csv --case "1*=service" --case "2*=factored" -r aashto-2024
  is: fail
  checks: {stress.shape: 1.1643}
  why: The greatest service total is 160 kip.
- run: pad.yaml --loads named-combinations.csv -r aashto-2024
  is: pass
  checks: {stress.shape: 0.8733}
  warns: 0
  why: The combinations agree with their cases, and need no flag.
- run: pad.yaml --loads combination-disagrees.csv -r aashto-2024
  is: incomplete
  says: '158'
  asks: [stated.combinations]
  why: Service I holds 38 kip that its cases do not, and 158 fails.
- run: pot.yaml --loads wind-and-braking.csv -r aashto-2014
  is: fail
  checks: {restraint.capacity: 1.05}
  why: 'Strength III: 1.40 x 150 = 210 kip, on a restraint of 200.'
- run: pot.yaml --loads wind-and-braking.csv -r aashto-2024
  is: pass
  checks: {restraint.capacity: 0.8919}
  warns: 0
  why: 'Strength V: 1.35 x 40 along, and 150 + 20 across, make 178.4 kip.'
- run: fixed-pad.yaml --loads no-vertical.csv -r aashto-2024
  is: incomplete
  asks: [unconfirmed.vertical]
  why: The vertical column is missing.
- run: pad.yaml --loads blank-reaction.csv -r aashto-2024
  is: incomplete
  asks: [unread.reaction]
  checks: {anchorage.slip: missing}
  why: Slip fails only if the blank is taken as zero.
- run: pad-with-rules.yaml --loads dead-and-live.csv
  is: pass
  checks: {stress.shape: 0.8733}
  why: The design names its own rules.
- run: blank-part.csv -r aashto-2024
  is: incomplete
  asks: [unread.blank_load]
  why: A blank DC1 is unknown, and not zero.
- run: rows-are-parts.csv -r aashto-2024
  is: fail
  checks: {stress.shape: 1.489}
  why: DC, DW and LL+IM are parts of one load, and their sum is 1.49 times the limit.
- run: total-agrees.csv -r aashto-2024
  is: pass
  warns: 0
  checks: {stress.shape: 0.8733}
  why: 70 + 50 is 120.
- run: pedestrian-column.csv -r aashto-2024
  is: fail
  checks: {stress.shape: 1.0479}
  why: 'Columns combine as cases do: 80 + 55 + 9.'
- run: impact-too-large.csv -r aashto-2024
  is: incomplete
  asks: [stated.live_load_with_impact]
  warns: 1
  why: No dynamic allowance makes 110 of 20, and 70 + 110 / 1.33 fails.
- run: impact-agrees.csv -r aashto-2024
  is: pass
  checks: {stress.shape: 0.946}
  warns: 0
  why: The same live load, with and without the allowance. Bearings take it without.
- run: limit-states.csv -r en-1337-3
  is: fail
  checks: {stability.buckling: fail}
  why: The ULS row holds the factored actions, and the pad buckles under 2025 kN.
