# Bearings that this rule set does not check. None of them can pass under it.
gaps:
  scope.slider:
    title: Sliding surfaces
    cite: 14.7.2
    when: slider != "none"
    fix: Check the slider by hand, or under `aashto-2014` or later, or `aisi-1996`.
  scope.curved:
    title: Bearings with curved sliding surfaces
    cite: 14.7.3
    when: type in ("spherical", "cylindrical")
    fix: Check it by hand, or under `aashto-2014` or later, or `aisi-1996`.
  scope.pot:
    title: Pot bearings
    cite: 14.7.4
    when: type == "pot"
    fix: Check it by hand, or under `aashto-2014` or later, or `aisi-1996`.
  scope.disc:
    title: Disc bearings
    cite: 14.7.8
    when: type == "disc"
    fix: Check it by hand, or under `aashto-2014` or later.
  scope.rocker:
    title: Rockers, rollers, and sliding plates on their own
    cite: 14.7.1, 14.7.2
    when: type in ("rocker", "roller", "sliding_plate")
    fix: Check it by hand, or under `aashto-2014` or later.
  scope.isolation:
    title: Isolation bearings
    cite: AASHTO Guide Specifications for Seismic Isolation Design
    when: type == "isolation"
    fix: Check it by hand.
