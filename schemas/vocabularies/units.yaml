# The units that values may carry. Definitions are in Pint's syntax, and exact.
definitions:
  - in = [length]
  - ft = 12 * in
  - mm = in / 25.4
  - cm = 10 * mm
  - m = 1000 * mm
  - kip = [force]
  - lb = kip / 1000
  - N = lb / 4.4482216152605
  - kN = 1000 * N
  - daN = 10 * N
  - MN = 1000 * kN
  - kgf = 9.80665 * N
  - tf = 1000 * kgf
  - shortton = 2 * kip
  - ksi = kip / in ** 2
  - psi = ksi / 1000
  - ksf = kip / ft ** 2
  - MPa = N / mm ** 2
  - kPa = MPa / 1000
  - Pa = kPa / 1000
  - GPa = 1000 * MPa
  - degF = [temperature]
  - degC = 1.8 * degF
  - min = [time]
  - s = min / 60
  - h = 60 * min

# What each temperature scale's zero reads in degF.
zeros: {degF: 0, degC: 32}

# Other ways to write each unit. Letter case is ignored.
spellings:
  in: ['"', inch, inches, ins]
  ft: ["'", foot, feet]
  mm: [millimeter, millimeters, millimetre, millimetres]
  m: [meter, meters, metre, metres]
  kip: [k, kips]
  lb: [lbs, lbf, pound, pounds]
  kgf: [kg, kgs]
  tf: [t, tonne, tonnes]
  shortton: [short ton, short tons, US ton, US tons]
  degF: [°F, F]
  degC: [°C, C]
  min: [mins, minute, minutes]
  s: [sec, second, seconds]
  h: [hr, hrs, hour, hours]
  rad: [rads, radian, radians]
  deg: [°, degree, degrees]
  "%": [percent, pct]
  ga: [gage, gauge]

# What a bare number means in each system, and how results are shown.
systems:
  us: {length: in, force: kip, stress: ksi, temperature: degF}
  si: {length: mm, force: kN, stress: MPa, temperature: degC}

# Sheet steel, in inches.
gauges: {10: 0.1345, 11: 0.1196, 12: 0.1046, 14: 0.0747, 16: 0.0598, 18: 0.0478, 20: 0.0359}
