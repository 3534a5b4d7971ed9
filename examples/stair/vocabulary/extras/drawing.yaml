plan: {along: steps * going, across: width}
sections:
  - bands: [{label: slab, thickness: waist}]
notes:
  - {text: The slab is drawn level.}
