# Disc and spherical bearings, with their sliders and plates. Pots and other types keep the edition's rules.
parameters:
  washington_least_guide_clearance: {title: Minimum clearance at a guide in Washington, value: 1/8 in, cite: &specification WSDOT 6-02.3(19); 9-31}
  washington_greatest_guide_clearance: {title: Maximum clearance at a guide in Washington, value: 1/4 in, cite: *specification}
  washington_least_sheet: {title: Minimum thickness of a PTFE sheet in Washington, value: 1/8 in, cite: *specification}
  washington_greatest_sheet: {title: Maximum thickness of a PTFE sheet in Washington, value: 3/16 in, cite: *specification}
  washington_restraint_share: {title: Minimum lateral force in Washington as a share of the load, value: 0.20, cite: *specification}
  washington_mating_margin: {title: Mating plate beyond the PTFE at full movement, value: 1 in, cite: *specification}
  washington_least_mating: {title: Minimum thickness of a mating plate in Washington, note: 14 gauge., value: 0.0747 in, cite: *specification}
  washington_least_plate: {title: Minimum thickness of a sole plate or a masonry plate, value: 3/4 in, cite: *specification}

quantities:
  washington_fabricated:
    title: A disc or a spherical bearing
    formula: type in ("disc", "spherical")
  washington_sheet:
    title: A disc or a spherical bearing with PTFE that is a sheet, and not woven
    formula: washington_fabricated and has_ptfe and ptfe_type not in ("woven", "reinforced_woven")

checks:
  wsdot.recess:
    title: A recess for the PTFE sheet
    <<: &detail {cite: *specification, category: detailing}
    when: given(ptfe_confined) and washington_sheet
    require: ptfe_confined
    fix: Recess the sheet for half its thickness.
  wsdot.recess_unstated:
    title: A PTFE sheet with no recess described
    cite: *specification
    level: question
    when: washington_sheet and not given(ptfe_confined)
    fix: Is the sheet recessed for half its thickness, as Washington requires? State `ptfe_confined`.
  wsdot.mating_length:
    title: Mating plate length, with its margins
    <<: *detail
    when: washington_fabricated and slider == "ptfe"
    require: sheet_along + 2 * (slider_travel + washington_mating_margin) <= mating_length
    fix: Lengthen the stainless plate, so that it passes the PTFE by 1 in at full movement.
  wsdot.mating_width:
    title: Mating plate width, with its margins
    <<: *detail
    when: washington_fabricated and slider == "ptfe"
    require: sheet_across + 2 * (cross_travel + washington_mating_margin) <= mating_width
    fix: Widen the stainless plate, so that it passes the PTFE by 1 in at full movement.
  wsdot.mating_thickness:
    title: Mating plate of 14 gauge or more
    <<: *detail
    when: washington_fabricated and (slider == "ptfe" or given(mating_thickness) and has_ptfe)
    require: washington_least_mating <= mating_thickness
    fix: Use a thicker stainless plate.
  wsdot.sole_plate:
    title: Sole plate thickness
    <<: *detail
    when: washington_fabricated and (given(plate_length) or given(plate_width) or given(plate_thickness))
    require: washington_least_plate <= plate_thickness
    fix: Use a thicker sole plate.
  wsdot.masonry_plate:
    title: Masonry plate thickness
    <<: *detail
    when: washington_fabricated and (given(masonry_length) or given(masonry_width) or given(masonry_thickness))
    require: washington_least_plate <= masonry_thickness
    fix: Use a thicker masonry plate.

amend:
  quantities:
    has_least_restraint:
      cases:
        washington:
          when: type == "spherical" and function == "fixed"
          formula: "true"
          cite: *specification
          reason: Washington's minimum force is for spherical bearings as well as discs.
    least_restraint_force:
      cases:
        washington:
          when: washington_fabricated
          formula: washington_restraint_share * service_load
          <<: &more_force {cite: *specification, reason: Washington takes 20% of the load in place of 15%.}
  rivals:
    restraint_capacity:
      cases:
        washington:
          when: washington_fabricated
          formula: max(restraint_force, washington_restraint_share * service_load)
          <<: *more_force
  checks:
    guide.play:
      cases:
        washington:
          when: washington_fabricated
          require: washington_least_guide_clearance <= guide_clearance <= washington_greatest_guide_clearance
          cite: *specification
          reason: Washington leaves a wider gap.
          fix: Leave from 1/8 to 1/4 in.
    ptfe.thickness:
      cases:
        washington:
          when: washington_sheet
          require: washington_least_sheet <= ptfe_thickness <= washington_greatest_sheet
          cite: *specification
          reason: Washington's sheets are thinner, and have shallower dimples. Its limits on woven PTFE are the edition's.
          fix: Use a sheet from 1/8 to 3/16 in thick.
