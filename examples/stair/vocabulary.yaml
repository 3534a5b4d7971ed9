id: stair
version: 1.0.0
title: Inputs of a flight of stairs
inputs:
  rise: {title: Rise of the flight, symbol: H, unit: mm, valid: {above: 0}}
  steps: {title: Steps, symbol: n, type: integer, valid: {min: 1}}
  going: {title: Depth of a tread, symbol: g, unit: mm, valid: {above: 0}}
  use: {title: Use, values: [public, private], default: public}
