# Each figure and status here turns on one limit, so that no limit can be mistyped unnoticed. All were worked by hand.
examples:
  # The factored rotation is 1.75 x 0.008 + 0.010.
  - name: Cotton duck with a movement of 2.5 in
    design: &duck {units: us, type: cotton_duck, dead_load: 100, live_load: 50, movement: 2.5, rotation: 0.008}
    expect: {quantities: {preference: 6, assumed_temperature: -45.0 degC, assumed_factored_rotation: 0.02400}}
  - {name: And just more, design: {<<: *duck, movement: 2.55}, expect: {quantities: {preference: 1}}}
