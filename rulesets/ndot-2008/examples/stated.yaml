examples:
  - name: A stated movement above the thermal range sizes the slot
    note: 1 + 1.2 (1.45 + 0.3) + 1 = 4.1 in, which rounds up to 4.25 in.
    design:
      {units: us, type: steel_reinforced, function: expansion, superstructure: steel, expansion_length: 120 ft,
       temperature_max: 120, temperature_min: 20, movement: 1.45, rotation_movement: 0.3, anchor_bolts: 4,
       anchor_diameter: 1, slot_length: 3.5}
    expect: {checks: {ndot.slot: fail}, quantities: {slot_required: 4.25}}
  - name: A steel girder with a plate
    design: {units: us, type: steel_reinforced, superstructure: steel, bearing_plate: true}
    expect: {checks: {ndot.plate: pass}}
  - name: A steel girder with none
    design: {units: us, type: steel_reinforced, superstructure: steel, bearing_plate: false}
    expect: {checks: {ndot.plate: fail}}
  - name: A slot as long as its plate
    design: {units: us, type: steel_reinforced, slot_length: 15, plate_length: 15}
    expect: {checks: {fit.slot: fail}}
  - name: A fixed bearing that nothing holds
    design: {units: us, type: steel_reinforced, function: fixed, anchored: true}
    expect: {checks: {ndot.restraint: fail}}
  - name: Friction holds a factored lateral load
    design: {units: us, type: steel_reinforced, dead_load: 100, factored_horizontal_load: 20}
    expect: {checks: {ndot.lateral: pass}, ratios: {ndot.lateral: 1.000}}
  - name: A service one is factored first
    design: {units: us, type: steel_reinforced, dead_load: 100, horizontal_load: 20, anchored: true}
    expect: {checks: {ndot.lateral: fail}, ratios: {ndot.lateral: 1.750}}
  - name: Keys relieve the bolts
    design: {units: us, type: steel_reinforced, anchor_bolts: 2, shear_keys: true}
    expect: {checks: {ndot.anchor_shear: not_applicable, ndot.keys: review}}
  - name: Keys that hold the wind
    design: &keyed {units: us, dead_load: 40, wind_structure: 20, wind_live: 0, girders: 4, site_coefficient: 1,
      acceleration_coefficient: 0.1, shear_keys: true, restraint_capacity: 7}
    expect: {checks: {ndot.restraint_capacity: pass}, ratios: {ndot.restraint_capacity: 1.000}}
  - {name: Keys that do not, design: {<<: *keyed, restraint_capacity: 5}, expect: {checks: {ndot.restraint_capacity: fail}}}
