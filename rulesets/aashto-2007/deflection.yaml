parameters:
  layer_strain_limit: {title: Greatest compressive strain in a layer, value: 0.07, cite: 14.7.6.3.3}
  live_deflection_limit: {title: Greatest live-load deflection, value: 0.125 in, cite: C14.7.5.3.3}
  strain_estimate_coefficient:
    {title: "Compressive modulus, times GS²", value: 6, cite: C14.7.5.3.3, basis: secondary}
  doubtful_strain_share: {title: Share of the estimate below which a stated strain is doubted, value: 0.5, cite: consistency}

# Strain in percent is C times the stress in ksi to the power x. The fit is within 0.21 points of
# a digitised Figure C14.7.6.3.3-1.
tables:
  strain_fit_coefficient:
    title: Coefficient C of the strain chart
    cite: Figure C14.7.6.3.3-1
    basis: secondary
    keys: &chart_keys
      - {name: hardness, between: below, beyond: error}
      - {name: shape factor, between: interpolate, beyond: hold}
    rows:
      50: {3: 10.80, 4: 8.40, 5: 6.59, 6: 5.15, 9: 4.46, 12: 3.92}
      60: {3: 10.65, 4: 7.49, 5: 5.65, 6: 4.42, 9: 3.88, 12: 3.49}
  strain_fit_exponent:
    title: Exponent x of the strain chart
    cite: Figure C14.7.6.3.3-1
    basis: secondary
    keys: *chart_keys
    rows:
      50: {3: 0.665, 4: 0.766, 5: 0.796, 6: 0.849, 9: 0.831, 12: 0.768}
      60: {3: 0.793, 4: 0.778, 5: 0.763, 6: 0.773, 9: 0.797, 12: 0.763}

quantities:
  on_strain_chart:
    title: The strain chart covers this bearing
    formula: steel_method_a and given(hardness) and 50 <= hardness <= 60 and shape_factor >= 3
  chart_coefficient:
    title: Strain at 1 ksi, in percent
    symbol: C
    when: on_strain_chart
    formula: lookup(strain_fit_coefficient, hardness, shape_factor)
  chart_exponent:
    title: Exponent of the strain curve
    symbol: x
    when: on_strain_chart
    formula: lookup(strain_fit_exponent, hardness, shape_factor)
  compressive_modulus:
    title: Estimated compressive modulus
    symbol: E_c
    when: type in ("steel_reinforced", "plain", "fiberglass") and not on_strain_chart
    formula: strain_estimate_coefficient * shear_modulus_min * shape_factor ** 2
  estimated_strain_total:
    title: Estimated strain, total load
    when: given(strain_total) and type in ("steel_reinforced", "plain", "fiberglass")
    cases:
      chart: {when: on_strain_chart, formula: chart_coefficient * (stress_total / ksi) ** chart_exponent / 100}
      estimate: {formula: stress_total / compressive_modulus}
  estimated_strain_live:
    title: Estimated strain, live load
    when: given(strain_live) and type in ("steel_reinforced", "plain", "fiberglass")
    cases:
      chart: {when: on_strain_chart, formula: chart_coefficient * (stress_live / ksi) ** chart_exponent / 100}
      estimate: {formula: stress_live / compressive_modulus}
  strain_parts:
    title: Stated parts of the strain, together
    when: given(strain_total)
    formula: or_zero(strain_dead) + or_zero(strain_live)
  deflection_live:
    title: Live-load deflection
    symbol: δ_L
    cite: 14.7.5.3.3
    formula: strain_live * elastomer_thickness
  deflection_dead:
    title: Initial dead-load deflection
    symbol: δ_D
    cite: 14.7.5.3.3
    formula: strain_dead * elastomer_thickness
  deflection_long_term:
    reported: true
    title: Long-term dead-load deflection
    symbol: δ_lt
    cite: 14.7.5.3.3
    formula: deflection_dead * (1 + creep_ratio)

checks:
  deflection.layer:
    title: Compressive strain in a layer
    cite: 14.7.6.3.3
    fix: Enlarge the plan, or use thinner layers.
    cases:
      steel_a: {when: steel_method_a, require: strain_total <= layer_strain_limit}
      plain:
        when: type == "plain"
        require: strain_total <= layer_strain_limit
        fix: Enlarge the plan, or use a thinner pad.
      fiberglass: {when: type == "fiberglass", require: strain_total <= layer_strain_limit}
  deflection.stated:
    title: Stated strains in a layer
    cite: 14.7.6.3.3
    note: Otherwise an estimated total could pass while the stated parts exceed the limit.
    when: >
      (given(strain_dead) or given(strain_live)) and not given(strain_total)
      and follows_method_a and type != "cotton_duck"
    require: or_zero(strain_dead) + or_zero(strain_live) <= layer_strain_limit
    fix: Enlarge the plan or use thinner layers, and state strain_total.
  deflection.live:
    title: Live-load deflection
    cite: C14.7.5.3.3
    level: should
    when: type in ("steel_reinforced", "plain", "fiberglass")
    require: deflection_live <= live_deflection_limit
    fix: Use less elastomer, thinner layers or a larger plan, so that the deck joint does not bump.
  deflection.estimate:
    title: Strain of a pad is only estimated
    cite: 14.7.6.3.3
    basis: secondary
    level: review
    when: type in ("plain", "fiberglass") and not (given(strain_total) and given(strain_live))
    fix: >
      The estimate is rough, and may be well below the true strain. Give strain_total and
      strain_live from the manufacturer's data.

amend:
  inputs:
    strain_total:
      cite: 14.7.6.3.3
      basis: secondary
      default:
        cases:
          chart:
            when: on_strain_chart
            formula: chart_coefficient * (stress_total / ksi) ** chart_exponent / 100
            cite: Figure C14.7.6.3.3-1
          estimate:
            when: type in ("steel_reinforced", "plain", "fiberglass")
            formula: stress_total / compressive_modulus
    strain_dead:
      cite: 14.7.6.3.3
      basis: secondary
      default:
        cases:
          chart:
            when: on_strain_chart
            formula: chart_coefficient * (stress_dead / ksi) ** chart_exponent / 100
            cite: Figure C14.7.6.3.3-1
          estimate:
            when: type in ("steel_reinforced", "plain", "fiberglass")
            formula: stress_dead / compressive_modulus
    strain_live:
      cite: 14.7.6.3.3
      basis: secondary
      default:
        cases:
          chart:
            when: on_strain_chart
            formula: chart_coefficient * (stress_live / ksi) ** chart_exponent / 100
            cite: Figure C14.7.6.3.3-1
          estimate:
            when: type in ("steel_reinforced", "plain", "fiberglass")
            formula: stress_live / compressive_modulus

rivals:
  strain_total:
    title: Stated strain against its parts, or the estimate
    cite: 14.7.6.3.3
    when: given(strain_total)
    cases:
      parts: {when: strain_parts > strain_total, formula: strain_parts}
      estimate: {when: strain_total < doubtful_strain_share * estimated_strain_total}
    level:
      should: not strain_parts > strain_total
    fix: Where does the stated strain come from? Ask for the chart or the test.
  strain_live:
    title: Stated live-load strain against the estimate
    cite: 14.7.6.3.3
    when: strain_live < doubtful_strain_share * estimated_strain_live
    formula: estimated_strain_live
    level: should
    fix: Where does the stated strain come from? Ask for the chart or the test.
