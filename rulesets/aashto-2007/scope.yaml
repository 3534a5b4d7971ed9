# What this edition does not check, or checks by another's rules.
checks:
  scope.borrowed:
    title: Unverified rules, taken from the 6th edition
    cite: Section 14
    basis: unverified
    level: review
    when: (not elastomeric or slider != "none" or guided) and type != "isolation"
    fix: >
      No text of this edition was seen for sliders, pots, discs, curved bearings, rockers or guides, so they are checked by
      the 6th edition's rules. Confirm those against this edition.

gaps:
  scope.isolation:
    title: Isolation bearings
    cite: AASHTO Guide Specifications for Seismic Isolation Design
    when: type == "isolation"
    fix: Check it by hand.
