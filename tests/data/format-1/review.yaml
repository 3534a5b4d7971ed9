review: 1
project: Bridge I-1042
agency: ""
submittal:
  - reviewed-design.yaml
rules: "aashto-2007@1.1.0"
checked_by: ""
decisions:
  # `rulecheck review` prints a line to fill in for each open comment. A decision needs a name and a reason.
  # - {bearing: A1, check: stress.shape, accept_up_to: 1.05, by: A. Reviewer, date: 2026-01-05, reason: Why.}
  - {bearing: Abutment, check: rotation.uplift_along, accept_up_to: 1.35, by: A. Reviewer, date: 2026-01-05, reason: Agreed., rested_on: "b79caf3a75"}
  - {bearing: Abutment, check: rotation.contact, by: A. Reviewer, date: 2026-01-05, reason: Agreed., rested_on: "c4749457d9"}
  - {bearing: Abutment, check: anchorage.other_loads, by: A. Reviewer, date: 2026-01-05, reason: Agreed., rested_on: "c4749457d9"}
