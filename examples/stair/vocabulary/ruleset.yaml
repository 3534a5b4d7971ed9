id: stair
version: 1.0.0
title: Inputs of a flight of stairs
vocabulary: none
id_headings: [Flight]
inputs:
  rise: {title: Rise of the flight, symbol: H, unit: mm, valid: {above: 0}}
  steps: {title: Steps, symbol: n, type: integer, valid: {min: 1}}
  going: {title: Depth of a tread, symbol: g, unit: mm, valid: {above: 0}}
  use: {title: Use, values: [public, private], default: public}
  width: {title: Width of the flight, symbol: b, unit: mm, valid: {above: 0}}
  waist: {title: Thickness of the slab, symbol: t, unit: mm, valid: {above: 0}}
  # Load cases fill the inputs that have these names.
  dc_load: {title: Dead load on the foot, unit: kN, valid: {min: 0}}
  live_load: {title: Live load on the foot, unit: kN, valid: {min: 0}}
  factored_load: {title: Factored load on the foot, unit: kN, valid: {min: 0}}
  factored_min_load: {title: Least factored load on the foot, unit: kN}
