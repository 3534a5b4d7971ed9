inputs: {dc_load: DC, live_load: LL}
kinds:
  finishes: {title: Finishes, part: dead, several: add, acts: vertical, names: [Tiles]}
  PL: {title: People, part: traffic, several: add, acts: vertical, names: [People]}
table:
  support: [Flight, Support, Node]
