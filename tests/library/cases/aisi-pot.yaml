source: Roeder and Stanton, section 2, pot example. Its rim and clearance are lost from our copy, so those two are ours
design: {units: si, id: Pot, type: pot, function: fixed, pot_diameter: 450, pad_thickness: 30, hardness: 60,
  ring_type: flat, rings: 3, ring_width: 9, ring_thickness: 2, piston_thickness: 27, rim_thickness: 6, rim_clearance: 0.5,
  wall_thickness: 35, base_thickness: 35, seat: concrete, steel_yield: 345,
  dead_load: 2670, live_load: 1110, horizontal_load: 330, rotation: 0.02}
runs:
  - rules: aisi-1996
    verdict: pass
    ratios: {pot.stress: "0.951", pot.pad: "0.999", pot.piston: "1.000", pot.wall_pressure: "0.984", pot.wall_lateral: "0.984", pot.rim: "0.886"}
  - rules: aisi-1996
    set: {pot_diameter: 435}
    verdict: fail
    fails: [pot.stress, pot.wall_pressure]
    checks: {pot.stress: fail}
  - rules: aashto-2007
    # Our 6 mm rim is thinner than AASHTO's 3% of the diameter, and our 0.5 mm is under its 0.02 in.
    verdict: fail
    fails: [pot.clearance, pot.rim]
    lacks: [factored_rotation]
