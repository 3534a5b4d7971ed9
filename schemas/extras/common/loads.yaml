# The kinds of load, and the words by which a table of reactions is understood. Letter case and punctuation are ignored.
# The factors on these kinds are in each rule set's `combinations`. A vocabulary with a loads.yaml of its own starts
# from these.

# part:      what it counts toward. A `transient` or `traffic` case may be absent, and so may the `wearing` surface.
# several:   whether two cases of it `add`, are `alternatives`, or may be `either`.
# either_way: its horizontal forces may be reversed.
# shakes:    so may its vertical one, since a response spectrum gives magnitudes only.
# lasting:   where it lifts the support, it is taken off the minimum dead load.
# acts:      the direction of a schedule's column that is named for it, unless the heading says.
kinds:
  DC:
    title: Dead load of components
    part: dead
    several: add
    acts: vertical
    names: [DL, Dead, Dead load, Self weight, SW, Steel, Girder, Girders, Deck, Slab, Haunch, Diaphragms, Barrier, Barriers,
            Parapet, Parapets, Traffic barrier, Total DC, DC total, DL total]
  DW: {title: Wearing surface and utilities, part: wearing, several: add, acts: vertical, names: [Utilities]}
  PS: {title: Secondary prestress, part: dead, several: add, acts: vertical, names: [Prestress, Secondary prestress]}
  vehicle:
    title: One vehicle of several
    part: traffic
    several: alternatives
    acts: vertical
    names: [Truck, Tandem, HL-93, HS20, HS25, HS20-44, Design truck, Design tandem, HL-93 truck, HL-93 tandem, HL-93K, HL-93M,
            HL-93S, HL-93TRK, HL-93TDM, HS20 truck, HS25 truck]
  lane: {title: Lane load, part: traffic, several: add, acts: vertical,
         names: [Lane load, Design lane, Design lane load, HL-93 lane, HL-93 lane load]}
  LL: {title: Live load, part: traffic, several: either, acts: vertical}
  LL+IM: {title: Live load with the dynamic allowance, part: traffic, several: either, acts: vertical}
  PL:
    title: Pedestrian load
    part: traffic
    several: add
    acts: vertical
    names: [Pedestrian, Ped, Pedestrian load, Pedestrian LL, Sidewalk LL]
  WS: {title: Wind on the structure, <<: &reversible {part: transient, several: alternatives, either_way: true},
       names: [Wind, Wind load, Wind on structure]}
  WL: {title: Wind on live load, <<: *reversible, names: [Wind on live load, Wind on LL, Wind on vehicles]}
  BR: {title: Braking, <<: *reversible, acts: along, names: [Braking, Brake, Braking force]}
  EQ: {title: Earthquake, <<: *reversible, shakes: true, names: [Earthquake, Seismic, Quake]}
  CE: {title: Centrifugal force, part: transient, several: alternatives, acts: across, names: [Centrifugal, Centrifugal force]}
  TU:
    title: Uniform temperature
    part: transient
    several: alternatives
    names: [Temperature, Thermal, Uniform temperature, Temperature rise, Temperature fall, Temp rise, Temp fall]
  FR: {title: Friction, <<: &where_adverse {part: transient, several: add}, names: [Friction]}
  CR: {title: Creep, <<: *where_adverse, lasting: true, names: [Creep]}
  SH: {title: Shrinkage, <<: *where_adverse, lasting: true, names: [Shrinkage]}
  SE: {title: Settlement, <<: *where_adverse, names: [Settlement]}
  lateral: {title: Another lateral load, part: transient, several: add, either_way: true, names: [Horizontal]}
  service:
    title: A service combination
    part: combined
    several: alternatives
    names: [Service I, Service limit state, Serviceability, SLS, SER I, Total]
  factored:
    title: A factored combination
    part: combined
    several: alternatives
    names: [Strength, Strength I, Strength II, Strength III, Strength IV, Strength V, Strength limit state, STR I, STR II,
            STR III, STR IV, STR V, Extreme, Extreme Event, Extreme Event I, Extreme Event II, Ultimate, ULS]

# A case with one of these names may be the sum of the other dead loads, as may any with one of these words.
total_words: [total, tot, sum, all]
whole_dead_loads: [DC, DL, Dead, Dead load, Permanent load]

# A schedule's heading with no other word gives all of its kind of dead load. Any other may give a part that the
# reactions lack, as DC2 or FWS may.
words_of_a_whole: [dc, dw, dl, dead, load, loads, permanent, total, max, service, reaction, of, components, p, d, pd, rd, pdl, pdc, pdw]

# For a case or a column that is not known: words in its name, or in a column of case types, that suggest the kind to
# advise. The first that fits is taken, so those that help to hold the support come last.
hints:
  ignore: [modal, linmodal, mode, eigen, buckling, linbuckling, fatigue, service ii, service iii, service iv]
  factored: [strength, str, uls, ultimate, extreme, factored]
  service: [service, serv, ser, sls, comb, combo, combination]
  WS: [wind, ws]
  BR: [braking, brake]
  EQ: [eq, seismic, earthquake, spectrum, linrespspec, resp spec]
  TU: [temp, temperature, thermal, tu, tg]
  CR: [creep]
  SH: [shrinkage]
  lane: [lane]
  vehicle: [truck, tandem, permit, vehicle, hl, hs]
  PL: [pedestrian, ped, pl]
  LL: [ll, live, traffic, move, moving, linmoving, mv, mvl]
  PS: [prestress, tendon]
  DW: [dw, fws, sdl, wearing, overlay, asphalt, utility]
  DC: [dc, dl, d, dead, permanent, self, weight, deck, slab, girder, girders, erection, barrier, parapet, rail, railing]
# No kind is advised for a column with one of these words, since it is no load that presses on one support.
not_pressing:
  [uplift, lift, upward, tension, min, minimum, im, impact, dynamic, per, capacity, resistance, allowable, tie, tiedown, hold,
   holddown, anchor, keeper, key, guide, restraint]

# A schedule's rows with these words in their load case are stages of a design, and never parts of its load.
stages: [erection, construction, stage, phase, final, initial, jacking, installation, pour, placement]

table:
  support: [Node, Joint, Support, Node no., Joint no., Joint label, Node ID, Joint ID, Support node, Mark, Label, Point]
  case: [Load case, Load, Case, OutputCase, Load case/combo, L/C, LC, Load name, Load pattern, Case name, Combination,
         Load combination, Combo, Result case]
  step: [StepType, Step, Envelope, Min/Max, Max/Min, StepNum, Step number, Step no., Step label, Stage]
  case_type: [CaseType, Load type]
  # The third of these is the vertical, unless a heading or the user says otherwise.
  forces: [[FX, F1, RX, Force-X], [FY, F2, RY, Force-Y], [FZ, F3, RZ, Force-Z]]
  # These are forces only with a unit of force, and otherwise coordinates.
  axes: [X, Y, Z]
  units: [Unit, Units, Force unit, Force units]
  force_words: [force, reaction]
  directions:
    vertical: [Vertical, Vert]
    along: [Along, Longitudinal, Long]
    across: [Across, Transverse, Trans]
  moments: [[MX, M1, Mxx, Moment-X], [MY, M2, Myy, Moment-Y], [MZ, M3, Mzz, Moment-Z]]
  # Columns that place a support, or that only repeat the others.
  bookkeeping: [Story, Unique name, GlobalX, GlobalY, GlobalZ, Resultant, "|F|", "|M|"]
  # A line that begins so is no support, and nor are the lines under it that have no mark.
  footers: [END_TABLE, End of, Total, Totals, Grand total, Sum, Summation, Σ, COG]
  # Under one of these, a program repeats rows that it has listed.
  summaries: [Maxima, Minima]

# A title, a note, a force's heading or a remark that says one of these changes what the loads mean.
# `says` and `unless` are regular expressions. One that is `only_of_cases` is no question where the loads are all
# combinations.
qualifiers:
  factored:
    says: '\b(factored|strength (i{1,3}|iv|v|[1-5]|limit)|uls|ultimate)\b'
    unless: '\b(service|sls|(un|non|not)[- ]?factored)\b'
    only_of_cases: true
    means: the loads may be factored, and the checks need service loads
    advice: list the service loads, or give --set load_share=1 if these are they
# In a schedule, such a note counts only if it has one of these words.
load_words: [load, loads, reaction, reactions, force, forces, actions, values]
# In a workbook, a sheet with one of these in its name holds notes on the others.
sheets_of_notes: [note, notes, readme, cover, about, info, assumptions]
# One with one of these in its name holds reactions, whatever its headings.
sheets_of_reactions: [reaction, reactions]

limit_states:
  headings: [Limit state]
  # A factored row with one of these words may be below the service load.
  may_be_lighter: [extreme, min, minimum]
  # On a factored row: each input, and the columns that give it. The first list whose last column has a value is
  # added up.
  factored:
    factored_load:
      [[total_load], [dead_load, dc_load, dw_load, live_load], [dead_load, dc_load, dw_load, live_load_with_impact]]
    factored_min_load: [[min_live_load, min_dead_load], [dead_load, dc_load, min_live_load]]
    factored_horizontal_load: [[horizontal_load]]

# The inputs that a vocabulary must have, for load cases to fill.
needed_inputs: [dc_load, live_load, factored_load, factored_min_load]
