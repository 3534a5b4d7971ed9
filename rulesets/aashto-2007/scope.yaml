# Bearings that this rule set does not check. None of them can pass under it.
gaps:
  scope.slider:
    title: Sliding surfaces
    cite: 14.7.2
    when: slider != "none"
    fix: Check the slider by hand, or under `aisi-1996`, which covers PTFE and bronze.
  scope.curved:
    title: Bearings with curved sliding surfaces
    cite: 14.7.3
    when: type in ("spherical", "cylindrical")
    fix: Check it by hand, or under `aisi-1996`, which covers curved bearings.
  scope.pot:
    title: Pot bearings
    cite: 14.7.4
    when: type == "pot"
    fix: Check it by hand, or under `aisi-1996`, which covers pot bearings.
  scope.disc:
    title: Disc bearings
    cite: 14.7.8
    when: type == "disc"
    fix: Check it by hand.
  scope.isolation:
    title: Isolation bearings
    cite: AASHTO Guide Specifications for Seismic Isolation Design
    when: type == "isolation"
    fix: Check it by hand.
