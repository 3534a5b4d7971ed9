# Articles 14.6.1, 14.8 and 14.9.
parameters:
  greatest_untapered_slope: {title: Greatest slope with no tapered plate, value: 0.01, cite: 14.8.2}

checks:
  plate.taper:
    title: Slope with no tapered plate
    category: detailing
    cite: 14.8.2
    # On a steeper slope it asks whether the plate is beveled.
    when: given(slope) and (not plate_beveled or not given(plate_beveled) and abs(slope) <= greatest_untapered_slope)
    require: abs(slope) <= greatest_untapered_slope
    fix: Taper the sole plate, and set `plate_beveled`.
  attachment.jacking:
    title: Replacement within the jacking height
    cite: Section 14
    level: review
    when: type != "isolation"
    fix: Confirm that the bearing can be replaced within the jacking height, which is 3/8 in if the plans state none.
  attachment.corrosion:
    title: Corrosion protection
    cite: "14.9"
    level: review
    when: not elastomeric and type != "isolation" or anchor_bolts > 0 or has_sole_plate or has_masonry_plate
    fix: Confirm that the exposed steel is protected from corrosion.

amend:
  checks:
    anchorage.uplift: {cite: 14.6.1}
