# The engine knows nothing of bearings. These limits are made up, to show that.
id: example-stair
version: 1.0.0
title: A made-up rule for stairs
basis: unverified
vocabulary: ./vocabulary
quantities:
  riser: {title: Riser, symbol: r, formula: rise / steps}
checks:
  stair.riser:
    title: Riser height
    cite: Example 1
    fix: Add a step.
    cases:
      public: {when: use == "public", require: riser <= 180 * mm}
      private: {require: riser <= 200 * mm}
  stair.stride:
    title: Stride
    cite: Example 2
    level: should
    require: 550 * mm <= 2 * riser + going <= 700 * mm
  stair.foot:
    title: Load on the foot
    cite: Example 3
    when: given(dc_load) or given(live_load) or given(factored_load)
    require: dc_load + live_load <= 60 * kN
