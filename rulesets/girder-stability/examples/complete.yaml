# Every example holds on each AASHTO edition.
examples:
  - name: Wide bearing under a 120 ft bulb tee
    design: &bearing {units: us, type: steel_reinforced, function: expansion, method: A, length: 12, width: 25, layers: 5,
             layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.125, hardness: 50, dead_load: 120, live_load: 80,
             rotation: 0.01, rotation_live: 0.004, movement: 1, flange_width: 26, girder_length: 1440, sweep: 1}
    expect: {verdict: pass, checks: {girder.width: pass, girder.sweep: pass, girder.pot: pass, girder.bracing: review,
             girder.handling: review}, ratios: {girder.width: 0.980, girder.sweep: 0.667}}
  - name: A narrow bearing is only a warning
    design: {<<: *bearing, flange_width: 38.3}
    expect: {verdict: pass, checks: {girder.width: warn}}
  - name: Too much sweep fails the design
    design: {<<: *bearing, sweep: 2}
    expect: {verdict: fail, checks: {girder.sweep: fail}}

  # The paper's NU girder has a 38.3 in flange, and may sweep 2 in over 160 ft.
  - name: Pad at the flange less its chamfers
    design: {<<: &nu {units: us, type: cotton_duck, flange_width: 38.3, girder_length: 160 ft}, width: 36.8}
    expect: {checks: {girder.width: pass}, ratios: {girder.width: 1.0000}}
  - name: Pad just under the flange less its chamfers
    design: {<<: *nu, width: 36.763}
    expect: {checks: {girder.width: warn}, ratios: {girder.width: 1.0010}}
  - name: Pad just over the flange less its chamfers
    design: {<<: *nu, width: 36.837}
    expect: {checks: {girder.width: pass}, ratios: {girder.width: 0.9990}}
  - name: A round bearing is as wide as its diameter
    design: {<<: *nu, type: steel_reinforced, diameter: 20}
    expect: {checks: {girder.width: warn}, ratios: {girder.width: 1.840}}
  - name: Sweep at 1/8 in for each 10 ft
    design: {<<: *nu, sweep: 2}
    expect: {checks: {girder.sweep: pass}, ratios: {girder.sweep: 1.0000}}
  - name: Sweep just under 1/8 in for each 10 ft
    design: {<<: *nu, sweep: 1.998}
    expect: {checks: {girder.sweep: pass}, ratios: {girder.sweep: 0.9990}}
  - name: Sweep just over 1/8 in for each 10 ft
    design: {<<: *nu, sweep: 2.002}
    expect: {checks: {girder.sweep: fail}, ratios: {girder.sweep: 1.0010}}
  - name: Sweep to the other side counts by its size
    design: {<<: *nu, sweep: -2.5}
    expect: {checks: {girder.sweep: fail}, ratios: {girder.sweep: 1.250}}
  - name: Sweep is checked only where it was measured
    design: *nu
    expect: {checks: {girder.sweep: not_applicable}}
  - name: A measured sweep needs the girder's length
    design: {<<: *nu, sweep: 1, girder_length: null}
    expect: {checks: {girder.sweep: missing}}
  - name: A pot under an I-girder
    design: {<<: *nu, type: pot}
    expect: {checks: {girder.pot: warn, girder.width: not_applicable}}
