plan: {along: steps * going, across: width}
axis: flight
sections:
  - bands: [{label: slab, thickness: waist}]
notes:
  - {text: The slab is drawn level.}
