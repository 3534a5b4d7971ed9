examples:
  - name: A steel girder has a plate to describe
    design: &plated {units: us, type: steel_reinforced, superstructure: steel, length: 12, width: 20}
    expect: {checks: {ndot.plate_width: missing, ndot.plate_length: missing, ndot.plate_thickness: missing,
             ndot.plate_bevel: missing}}
  - name: So has a precast girder
    design: {<<: *plated, superstructure: precast}
    expect: {checks: {ndot.plate_width: missing, ndot.plate_length: missing, ndot.plate_thickness: missing,
             ndot.plate_bevel: missing}}
  - name: A cast-in-place span has no plate
    design: {<<: *plated, superstructure: cast_in_place}
    expect: {checks: {ndot.plate_width: not_applicable, ndot.plate_length: not_applicable, ndot.plate_thickness: not_applicable,
             ndot.plate_bevel: not_applicable}}
  - name: A precast girder set straight on the bearing
    design: {<<: *plated, superstructure: precast, bearing_plate: false}
    expect: {checks: {ndot.plate_width: not_applicable, ndot.plate_length: not_applicable, ndot.plate_thickness: not_applicable,
             ndot.plate_bevel: not_applicable}}
  - name: Plate at 1 in wider than the bearing
    design: {<<: *plated, plate_width: 21}
    expect: {checks: {ndot.plate_width: pass}, ratios: {ndot.plate_width: 1.0000}}
  - name: Plate just under 1 in wider than the bearing
    design: {<<: *plated, plate_width: 20.979}
    expect: {checks: {ndot.plate_width: fail}, ratios: {ndot.plate_width: 1.0010}}
  - name: Plate just over 1 in wider than the bearing
    design: {<<: *plated, plate_width: 21.021}
    expect: {checks: {ndot.plate_width: pass}, ratios: {ndot.plate_width: 0.9990}}
  - name: Plate at 2 in longer than the bearing
    design: {<<: *plated, plate_length: 14}
    expect: {checks: {ndot.plate_length: pass}, ratios: {ndot.plate_length: 1.0000}}
  - name: Plate just under 2 in longer than the bearing
    design: {<<: *plated, plate_length: 13.986}
    expect: {checks: {ndot.plate_length: fail}, ratios: {ndot.plate_length: 1.0010}}
  - name: Plate just over 2 in longer than the bearing
    design: {<<: *plated, plate_length: 14.014}
    expect: {checks: {ndot.plate_length: pass}, ratios: {ndot.plate_length: 0.9990}}
  - name: Square plate on a round bearing
    design: {<<: *plated, length: null, width: null, diameter: 15, plate_length: 16, plate_width: 16}
    expect: {checks: {ndot.plate_width: pass, ndot.plate_length: fail}, ratios: {ndot.plate_width: 1.0000,
             ndot.plate_length: 1.0625}}
  - name: Plate at 1.5 in thick
    design: {<<: *plated, plate_thickness: 1.5}
    expect: {checks: {ndot.plate_thickness: pass}, ratios: {ndot.plate_thickness: 1.0000}}
  - name: Plate just under 1.5 in thick
    design: {<<: *plated, plate_thickness: 1.4985}
    expect: {checks: {ndot.plate_thickness: fail}, ratios: {ndot.plate_thickness: 1.0010}}
  - name: Plate just over 1.5 in thick
    design: {<<: *plated, plate_thickness: 1.5015}
    expect: {checks: {ndot.plate_thickness: pass}, ratios: {ndot.plate_thickness: 0.9990}}
  - name: Flat plate on a slope of 1%
    design: {<<: *plated, slope: 1%, plate_beveled: false}
    expect: {checks: {ndot.plate_bevel: not_applicable}}
  - name: Flat plate on a slope just over 1%
    design: {<<: *plated, slope: 1.001%, plate_beveled: false}
    expect: {checks: {ndot.plate_bevel: fail}}
  - name: Flat plate on a falling grade
    design: {<<: *plated, slope: -0.02, plate_beveled: false}
    expect: {checks: {ndot.plate_bevel: fail}}
  - name: Bevelled plate on a slope of 2%
    design: {<<: *plated, slope: 2%, plate_beveled: true}
    expect: {checks: {ndot.plate_bevel: pass}}

  # The slot needs 1 + 1.2 × (2 + 0.5) + 1 = 5 in.
  - name: Slot at the length required
    design: {<<: &slotted {units: us, type: steel_reinforced, function: expansion, anchor_bolts: 2, anchor_diameter: 1,
             movement_range: 2, rotation_movement: 0.5}, slot_length: 5}
    expect: {checks: {ndot.slot: pass}, ratios: {ndot.slot: 1.0000}}
  - name: Slot just under the length required
    design: {<<: *slotted, slot_length: 4.995}
    expect: {checks: {ndot.slot: fail}, ratios: {ndot.slot: 1.0010}}
  - name: Slot just over the length required
    design: {<<: *slotted, slot_length: 5.005}
    expect: {checks: {ndot.slot: pass}, ratios: {ndot.slot: 0.9990}}
  - name: A little more movement rounds the slot up to the next 1/4 in
    design: {<<: *slotted, movement_range: 2.002, slot_length: 5.1}
    expect: {checks: {ndot.slot: fail}, quantities: {slot_required: 5.25}}
  - name: Rotation of the opposite sign does not shorten the slot
    design: {<<: *slotted, rotation_movement: -0.5}
    expect: {quantities: {slot_required: 5.00}}
  - name: The slot takes the whole thermal range, with creep and shrinkage
    design: {<<: *slotted, movement_range: null, superstructure: precast, expansion_length: 1200, temperature_max: 110,
             temperature_min: 10, shrinkage_movement: 0.3, creep_movement: 0.4}
    expect: {quantities: {slot_required: 4.50}}
  - name: The slot needs the movement from end rotation
    design: {<<: *slotted, rotation_movement: null, slot_length: 8}
    expect: {checks: {ndot.slot: missing}}
  - name: A fixed bearing has no slots
    design: {<<: *slotted, function: fixed}
    expect: {checks: {ndot.slot: not_applicable}}
  - name: Nor has a bearing without bolts
    design: {<<: *slotted, anchor_bolts: 0, anchor_diameter: null}
    expect: {checks: {ndot.slot: not_applicable}}
