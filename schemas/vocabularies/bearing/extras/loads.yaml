# What the bearing adds to the kinds of load and the words in schemas/extras/common/loads.yaml.

# The kind of load that each input is. A case that bears the input's name or one of its aliases is of that kind too.
inputs:
  {dead_load: DC, dc_load: DC, dw_load: DW, live_load: LL, live_load_with_impact: LL+IM,
   horizontal_load: lateral, total_load: service, factored_load: factored}

# Each input that takes the greatest horizontal resultant of one kind's cases, with no factor.
resultants: {seismic_load: EQ}

table:
  support: [Node, Joint, Support, Node no., Joint no., Joint label, Node ID, Joint ID, Support node, Mark, Bearing, Label, Point]

qualifiers:
  per_lane:
    says: '(\b(per|each)[ -]|/ ?)(design |traffic |loaded )?(lane|wheel line)\b|\bper[ -](truck|vehicle|axle)\b|\bundistributed\b|\b(no|without|before|excludes?|excluding|not include)( the| a)?( live[- ]load| LL)? distribution\b|\b(distribution( factors?)?|(LL)?DFs?)( (is|are|has|have))? not (yet |been )?(applied|included)\b'
    answered_by: traffic_share
    means: the traffic may be that of one lane, and not of one bearing
    advice: give --set traffic_share=1 if one bearing takes just that, or put its distribution factor in place of the 1
  shared:
    says: '\b((per|each) (girder|beam) line|per (bent|pier|abutment)|(whole|entire|full|total)( for| of| at| per)?( the| each)? (bent|pier|abutment|bridge))\b'
    means: several bearings may share each load
    advice: give --set load_share=1 if one bearing takes all of each, or put its share in place of the 1

limit_states:
  headings: [Limit state, LS]
  # A factored row with one of these words may be below the service load.
  may_be_lighter: [extreme, min, minimum]
  # On a factored row: each input, and the columns that give it. The first list whose last column has a value is
  # added up.
  factored:
    factored_load:
      [[total_load], [dead_load, dc_load, dw_load, live_load], [dead_load, dc_load, dw_load, live_load_with_impact]]
    factored_dead_load: [[dead_load, dc_load, dw_load]]
    factored_min_load: [[min_live_load, min_dead_load], [dead_load, dc_load, min_live_load]]
    factored_horizontal_load: [[horizontal_load]]
    factored_along_load: [[along_load]]
    factored_cross_load: [[cross_load]]
    factored_rotation: [[rotation]]
    factored_cross_rotation: [[cross_rotation]]
    factored_movement: [[movement]]
    factored_cross_movement: [[cross_movement]]
