parameters:
  texas_least_modulus: {title: Least shear modulus in Texas, value: 0.095 ksi, cite: TxDOT 5-2}
  texas_greatest_modulus: {title: "Shear modulus in Texas, when cold", value: 0.175 ksi, cite: TxDOT 5-2}
  texas_hardness: {title: Hardness in Texas, value: 50, cite: TxDOT 5-2}
  texas_dead_stress_cap: {title: Greatest dead-load stress, value: 1.2 ksi, cite: TxDOT 5-2}
  texas_dead_shape_coefficient: {title: "Dead-load stress, times GS", value: 1.2, cite: TxDOT 5-2}
  texas_contact_share: {title: Share of the length that stays in contact, value: 0.8, cite: TxDOT 5-2}
  texas_thin_layer: {title: Usual thickness of a cover, value: 1/4 in, cite: TxDOT 5-2}
  texas_least_shim: {title: Usual least shim, note: "12 gauge, which the manual rounds to 0.105 in.", value: 0.1046 in, cite: TxDOT 5-2}
  texas_greatest_taper: {title: Greatest slope of a tapered pad, value: 0.055, cite: TxDOT 5-2}

quantities:
  texas_pad_slope:
    title: Slope on the pad
    note: A beveled plate leaves the pad level.
    symbol: s_pad
    cite: TxDOT 5-2
    when: type == "steel_reinforced"
    formula: 0 if given(plate_beveled) and plate_beveled else abs(slope)

checks:
  txdot.dead_stress:
    title: Dead-load compressive stress
    cite: TxDOT 5-2
    when: type == "steel_reinforced"
    require: stress_dead <= min(texas_dead_stress_cap, texas_dead_shape_coefficient * shear_modulus_min * shape_factor)
    fix: Enlarge the plan, or use thinner layers.
  txdot.rotation:
    title: Compression takes up the rotation
    eased_by: {live_load: More load keeps the edge in compression.}
    cite: TxDOT 5-2
    basis: secondary
    note: The division by 2 is our reading of a garbled formula.
    when: type == "steel_reinforced"
    require: design_rotation * texas_contact_share * plan_along / 2 <= strain_total * elastomer_thickness
    fix: Add layers, or shorten the bearing.
  txdot.material:
    title: Neoprene of hardness 50
    cite: TxDOT 5-2
    category: detailing
    when: type == "steel_reinforced"
    require: hardness == texas_hardness and (not given(elastomer) or elastomer == "neoprene")
    fix: Specify neoprene with a Shore A hardness of 50.
  txdot.modulus:
    title: The whole range of shear modulus
    cite: TxDOT 5-2
    category: detailing
    when: type == "steel_reinforced"
    require: >
      not (shear_modulus_min > texas_least_modulus or shear_modulus_max < texas_greatest_modulus
      or given(shear_modulus) and (shear_modulus < shear_modulus_min or shear_modulus > shear_modulus_max))
    fix: Design for 0.095 to 0.175 ksi. Leave the range out, and each check takes the worse end.
  txdot.details:
    title: Usual covers and shims
    cite: TxDOT 5-2
    category: detailing
    level: should
    when: type == "steel_reinforced"
    require: >
      top_cover_thickness == texas_thin_layer and bottom_cover_thickness == texas_thin_layer and thinnest_shim >= texas_least_shim
    fix: Use covers of 1/4 in, and shims of 12 gauge or more.
  txdot.manual:
    title: The rest of the Texas manual
    cite: TxDOT Bridge Design Manual - LRFD
    level: review
    fix: >
      Only part of chapter 5, section 2 is encoded, for steel-reinforced bearings. Confirm the rest, and a
      standard pad's layers and covers, which are inferred.
  txdot.cross_rotation:
    title: Rotation about the girder's axis
    cite: consistency
    level: review
    when: type == "steel_reinforced" and not is_round and cross_rotation != 0
    states: [cross_rotation]
    fix: Texas's rule is for rotation along the girder. Confirm that the pad keeps contact across its width.

gaps:
  txdot.tapered:
    title: Tapered layers
    cite: TxDOT 5-2
    when: type == "steel_reinforced" and texas_pad_slope > greatest_untapered_slope
    fix: On this slope the pad must be tapered, and the checks take its layers as even. Check it by hand, or bevel the plate.

amend:
  inputs:
    method: {default: A, cite: TxDOT 5-2, reason: Texas designs by Method A.}
    slope:
      cite: TxDOT 5-2
      reason: The slope takes from the friction.
      default: {cases: {texas: {when: type == "steel_reinforced", value: 0}}}
    shear_modulus_min:
      <<: &range {cite: TxDOT 5-2, reason: Texas has its own range.}
      default: {cases: {texas: {when: type == "steel_reinforced", formula: texas_least_modulus}}}
    shear_modulus_max:
      <<: *range
      default: {cases: {texas: {when: type == "steel_reinforced", formula: texas_greatest_modulus}}}
  # A softer pad compresses more, which eases `txdot.rotation`.
  rivals:
    shear_modulus_min:
      level:
        should: modulus_suits_hardness and type != "steel_reinforced"
      cite: TxDOT 5-2
      reason: Texas's range is its policy, so no check may be met only on another.
    strain_total:
      cases:
        texas:
          when: type == "steel_reinforced" and strain_total > estimated_strain_total and not strain_parts > strain_total
          cite: TxDOT 5-2
          reason: More strain takes up more rotation.
  parameters:
    method_a_shape_coefficient: {value: 1.5, <<: &more {cite: TxDOT 5-2, reason: Texas allows more stress.}}
    method_a_stress_cap: {value: 1.5 ksi, <<: *more}
    method_a_fixed_increase: {value: 1, cite: TxDOT 5-2, reason: A fixed bearing gets no more.}
  checks:
    stress.shape:
      cite: TxDOT 5-2
      fix: Enlarge the plan, or use thinner layers. The engineer may accept 15% more stress.
      cases:
        steel_b: {when: steel_method_b, require: stress_total <= method_a_shape_coefficient * shear_modulus_min * shape_factor}
        steel_a: {}
        steel_a_fixed: {}
    stress.cap:
      cite: TxDOT 5-2
      fix: Enlarge the plan area. The engineer may accept 15% more stress.
      cases:
        steel_b: {when: steel_method_b, require: stress_total <= method_a_stress_cap}
        steel_a: {}
        steel_a_fixed: {}
    anchorage.slip:
      cases:
        texas:
          when: type == "steel_reinforced"
          require: shear_force <= (seat_friction - texas_pad_slope) * min_dead_load
          cite: TxDOT 5-2
          reason: The slope takes from the friction.
    anchorage.lateral:
      cases:
        texas_slider:
          note: The pad's shear force is the slider's friction, which is part of the lateral load and not on top of it.
          when: type == "steel_reinforced" and slides
          require: max(service_lateral_load, shear_force) <= (seat_friction - texas_pad_slope) * min_dead_load
          cite: 14.8.3.1; TxDOT 5-2
          reason: The slope takes from the friction.
        texas:
          when: type == "steel_reinforced"
          require: service_lateral_load + shear_force <= (seat_friction - texas_pad_slope) * min_dead_load
          cite: 14.8.3.1; TxDOT 5-2
          reason: The slope takes from the friction.
    stability.height:
      cite: TxDOT 5-2
      reason: Texas counts only the elastomer.
      cases:
        steel_b:
          when: steel_method_b
          require: elastomer_thickness <= (diameter / round_stability_plan_ratio if is_round else min(length, width) / stability_plan_ratio)
        steel_a: {require: "elastomer_thickness <= min(length, width) / stability_plan_ratio"}
        steel_a_round: {require: elastomer_thickness <= diameter / round_stability_plan_ratio}
    layers.cover:
      when: type == "steel_reinforced" and not (layer_thickness == texas_thin_layer and thickest_cover == texas_thin_layer)
      cite: 14.7.5.1; TxDOT 5-2
      reason: It is waived for 1/4 in layers with 1/4 in covers.
    plate.taper:
      cases:
        texas:
          when: type == "steel_reinforced"
          require: abs(slope) <= texas_greatest_taper
          cite: TxDOT 5-2
          reason: A tapered pad may take the slope.

remove:
  checks:
    material.specified: {reason: Texas specifies the elastomer by its hardness., cite: TxDOT 5-2}
