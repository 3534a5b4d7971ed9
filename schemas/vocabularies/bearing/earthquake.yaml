inputs:
  seismic_zone:
    title: Seismic zone
    type: integer
    group: Earthquake
    fact: part
    aliases: [Seismic performance zone]
    labels: [Zone]
    valid: {min: 1, max: 4}
  seismic_category:
    title: Seismic design category
    note: The checks go by the zone, so give that too.
    group: Earthquake
    fact: part
    aliases: [SDC, Seismic category]
    labels: [SDC, Category]
    values: [A, B, C, D]
  seismic_acceleration:
    title: Peak ground acceleration (As)
    note: With its site factor, as a share of gravity.
    symbol: A_s,g
    group: Earthquake
    valid: {min: 0}
    plausible: {max: 1.5}
  seismic_load:
    title: Elastic seismic load
    note: The horizontal force on one bearing from an elastic analysis. An EQ load case gives it.
    symbol: H_EQ
    <<: &load {unit: kip, group: Earthquake, fact: demand, valid: {min: 0}, plausible: {max: 10000}}
  unit_dead_load:
    title: Dead load of the continuous unit
    note: Of all the superstructure that the fixed bearings hold longitudinally.
    symbol: W_unit
    plausible: {max: 200000}
    <<: *load
  fixed_bearings:
    {title: Fixed bearings in the unit, symbol: n_f, type: integer, group: Earthquake, valid: {min: 1}, plausible: {max: 100}}
  support_length:
    title: Support length
    note: The overlap of the girder and its seat, measured square to the seat's edge.
    symbol: N_sup
    aliases: [Seat length provided]
    plausible: {min: 4, max: 120}
    fact: part
    <<: &length {unit: in, group: Earthquake, valid: {above: 0}}
  deck_length:
    title: Deck length
    note: To the next expansion joint, or to the end of the deck.
    symbol: L_deck
    plausible: {min: 15 ft, max: 5000 ft}
    often_in: {unit: ft, max: 5000}
    <<: *length
  column_height:
    title: Column height
    note: Of the columns that carry this length of deck. It is 0 for a single span.
    symbol: H_col
    valid: {min: 0}
    plausible: {max: 500 ft}
    often_in: {unit: ft, max: 500}
    <<: *length
  skew:
    title: Skew
    note: Of the support, from a line square to the span.
    symbol: S_k
    unit: deg
    group: Earthquake
    aliases: [Skew angle]
    valid: {min: -90, max: 90}
