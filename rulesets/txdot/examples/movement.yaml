# The span is 400 ft of concrete, which moves 0.0288 in for each °F. The figures were calculated apart from this program.
examples:
  - name: A pad's shear takes 70 °F and nothing else
    design: &span {units: us, detail: EE3, superstructure: cast_in_place, expansion_length: 400 ft, creep_movement: 2,
      shrinkage_movement: 1, shortening_movement: 1}
    expect: {checks: {txdot.temperature: not_applicable}, quantities: {movement: 2.016}}
  - name: A milder change is raised to 70 °F
    design: {<<: *span, temperature_change: 50}
    expect: {checks: {txdot.temperature: warn, shear.deformation: fail}, quantities: {movement: 2.016}}
  - {name: Nor does a factor or a share lower it, design: {<<: *span, thermal_factor: 0.5, thermal_share: 0.5}, expect: {quantities: {movement: 2.016}}}
  - name: A stated movement is set against 70 °F too
    design: {<<: *span, superstructure: null, movement: 1.3, temperature_change: 40 delta_degF}
    expect: {checks: {stated.movement: missing}, quantities: {least_movement: 2.016}}
  # 2.016 + 4.
  - name: A slider's travel takes creep, shrinkage and shortening
    design: &slider {<<: *span, slider: ptfe, mating_length: 21}
    expect: {checks: {ptfe.mating_length: fail}, quantities: {movement: 6.016}}
  - {name: A plate that is long enough, design: {<<: *slider, mating_length: 21.1}, expect: {checks: {ptfe.mating_length: pass}}}
  - {name: A slider in a wider range of temperature, design: {<<: *slider, temperature_max: 110, temperature_min: 10}, expect: {quantities: {movement: 7.456}}}
  - name: A slider's thermal movement is never below Texas's
    design: {<<: *slider, temperature_max: 110, temperature_min: 10, thermal_factor: 0.5, temperature_change: 50}
    expect: {checks: {txdot.thermal_factor: missing}, quantities: {movement: 6.016}}
  - {name: A slider needs its creep stated, design: {<<: *slider, creep_movement: null}, expect: {checks: {ptfe.mating_length: missing}}}
  - name: A slider's stated travel is set against the parts that are stated
    design: {<<: *slider, creep_movement: null, movement: 2.1, mating_length: 14}
    expect: {checks: {ptfe.mating_length: pass, stated.movement: missing}, quantities: {least_movement: 4.016}}
  - name: A slot allows the whole travel
    design: {<<: *span, anchor_bolts: 2, anchor_diameter: 1, slot_length: 5}
    expect: {checks: {anchor.fit: missing}, quantities: {movement: 2.016, slider_travel: 6.016}}
  - name: Any other type keeps the edition's movement
    design: {<<: *span, detail: null, type: plain, function: expansion, temperature_max: 60, temperature_min: 10}
    expect: {quantities: {movement: 5.728}}
