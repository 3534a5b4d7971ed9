examples:
  - name: A stated movement above the thermal range sizes the slot
    note: 1 + 1.2 (1.45 + 0.3) + 1 = 4.1 in, which rounds up to 4.25 in.
    design:
      {units: us, type: steel_reinforced, function: expansion, superstructure: steel, expansion_length: 120 ft,
       temperature_max: 120, temperature_min: 20, movement: 1.45, rotation_movement: 0.3, anchor_bolts: 4,
       anchor_diameter: 1, slot_length: 3.5}
    expect: {checks: {ndot.slot: fail}, quantities: {slot_required: 4.25}}
