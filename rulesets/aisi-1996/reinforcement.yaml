parameters:
  shim_service_coefficient: {title: Shim stress coefficient at service, value: 3, cite: AISI Eq. 2-12a}
  shim_fatigue_coefficient: {title: Shim stress coefficient in fatigue, value: 2, cite: AISI Eq. 2-12b}

checks:
  shim.service:
    title: Shim thickness at service
    cite: AISI Eq. 2-12a
    when: rectangular_steel
    require: shim_service_coefficient * thickest_layer * stress_total / steel_yield <= thinnest_shim
    fix: Use thicker or stronger shims.
  shim.fatigue:
    title: Shim thickness in fatigue
    cite: AISI Eq. 2-12b
    when: rectangular_steel
    require: shim_fatigue_coefficient * thickest_layer * stress_live / fatigue_threshold <= thinnest_shim
    fix: Use thicker shims.

gaps:
  shim.holes:
    title: Shims with holes
    cite: AISI Table B-A
    when: type == "steel_reinforced" and holes > 0
    fix: The guide's fatigue limit is for shims with no holes. Check them by hand.

amend:
  inputs:
    steel_yield:
      cite: AISI Table B-A
      default:
        cases:
          shims: {value: 250 MPa}
    fatigue_threshold: {default: 165 MPa, cite: AISI Table B-A}
