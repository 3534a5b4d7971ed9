# Each figure and status here turns on one limit, so that no limit can be mistyped unnoticed. All were worked by hand.
examples:
  - name: PTFE that misses 3/32 in by 0.00026 in
    design: {units: us, type: cotton_duck, function: expansion, slider: ptfe, ptfe_thickness: 0.09401}
    expect: {checks: {ndor.ptfe_thickness: fail}}
