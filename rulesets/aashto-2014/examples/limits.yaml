# Each figure and status here turns on one limit, so that no limit can be mistyped unnoticed. All were worked by hand.
examples:
  - name: Limits on any bearing
    design: {units: us, type: pot, function: expansion, guided: true, slope: 0.008, factored_rotation: 0.02, dead_load: 100,
      min_dead_load: 80, live_load: 100, guide_clearance: 0.05}
    expect: {ratios: {plate.taper: 0.8000, rotation.allowance: 0.5000, load.least: 0.5000, guide.play: 0.8000}}
  - {name: A close guide, design: {units: us, guided: true, guide_clearance: 0.04}, expect: {ratios: {guide.play: 0.781}}}
  - name: Limits on a disc
    design: {units: us, type: disc, factored_rotation: 0.01, disc_diameter: 20, disc_thickness: 2, disc_hardness: 50, disc_creep: 0.12,
      seat: plate, disc_plate_thickness: 1}
    expect: {ratios: {rotation.allowance: 0.5000, disc.hardness: 0.9000, disc.creep: 0.7500, disc.plates: 0.9000}}
  - {name: A hard disc, design: {units: us, type: disc, disc_hardness: 60}, expect: {ratios: {disc.hardness: 0.9231}}}

  # In a pot of 4 in, each least size governs over its share of the diameter.
  - name: The least sizes in a pot
    design: &small {units: us, type: pot, function: fixed, pot_diameter: 4, hardness: 52, ring_type: flat, ring_width: 0.3125,
      seat: concrete, base_thickness: 1, wall_thickness: 1, rim_thickness: 0.25, steel_yield: 50, dead_load: 20, live_load: 10,
      factored_horizontal_load: 5}
    expect: {ratios: {pot.hardness: 0.9615, pot.ring_width: 0.8000, pot.base: 0.7500, pot.wall_pressure: 0.7500, pot.rim: 0.5000}}
  - name: A round ring, and a pot on a plate
    design: {<<: *small, ring_type: round, ring_width: null, ring_diameter: 0.25, seat: plate}
    expect: {ratios: {pot.ring_diameter: 0.6250, pot.base: 0.5000}}
  # The rim needs 1.5 x 30 / (4 x 50) = 0.225 in.
  - name: A wide ring, a hard pad and a loaded rim
    design: {<<: *small, ring_width: 0.6, hardness: 57, factored_horizontal_load: 30}
    expect: {ratios: {pot.ring_width: 0.8000, pot.hardness: 0.9500, pot.rim: 0.9000}}

  - name: A small confined sheet
    design: &sheet {units: us, type: sliding_plate, slider: ptfe, ptfe_type: unfilled, ptfe_confined: true, ptfe_length: 8, ptfe_width: 8,
      ptfe_thickness: 0.3125, mating_length: 12, mating_width: 10, mating_thickness: 0.125}
    expect: {checks: {ptfe.mating_thickness_large: not_applicable}, ratios: {ptfe.thickness: 0.6000, ptfe.mating_thickness: 0.4720}}
  - {name: A mating plate just past 12 in, design: {<<: *sheet, mating_length: 12.1}, expect: {ratios: {ptfe.mating_thickness_large: 0.9440}}}
  - {name: A confined sheet of 24 in, design: {<<: *sheet, ptfe_width: 24, mating_width: 26}, expect: {ratios: {ptfe.thickness: 0.6000}}}
  - {name: And one just larger, design: {<<: *sheet, ptfe_width: 24.1, mating_width: 26}, expect: {ratios: {ptfe.thickness: 0.8000}}}
  - {name: A sheet that is not confined, design: {<<: *sheet, ptfe_confined: false}, expect: {ratios: {ptfe.thickness: 0.2000}}}
  - {name: A thick woven sheet, design: {<<: *sheet, ptfe_type: woven, ptfe_thickness: 0.1}, expect: {ratios: {ptfe.thickness: 0.8000}}}
  - name: Self-lubricating bronze
    design: &bronze {units: us, type: sliding_plate, slider: bronze, bronze_self_lubricating: true}
    expect: {quantities: {bronze_friction: 0.1000}}
  - {name: Other bronze, design: {<<: *bronze, bronze_self_lubricating: false}, expect: {quantities: {bronze_friction: 0.4000}}}

  - {name: A hardness just under 50, design: {units: us, type: steel_reinforced, method: A, hardness: 49}, expect: {checks: {material.modulus: fail}}}
  - {name: A hardness of 60, design: {units: us, type: steel_reinforced, method: A, hardness: 60}, expect: {checks: {material.modulus: pass}}}
  - {name: And just over, design: {units: us, type: steel_reinforced, method: A, hardness: 61}, expect: {checks: {material.modulus: fail}}}
  - {name: A pad of hardness 70, design: {units: us, type: plain, hardness: 70}, expect: {checks: {material.modulus: pass}}}
  - {name: And one just harder, design: {units: us, type: plain, hardness: 71}, expect: {checks: {material.modulus: fail}}}
  - {name: A stated strain, design: {units: us, type: plain, strain_total: 0.072}, expect: {ratios: {deflection.layer: 0.8000}}}
  - name: Cotton duck of 2 in, under 1.5 ksi
    design: &duck {units: us, type: cotton_duck, length: 5, width: 20, thickness: 2, dead_load: 100, live_load: 50}
    expect: {checks: {scope.duck_thickness: not_applicable}, quantities: {duck_shear_modulus: 3.000}}
  - name: Just thicker, under 0.8 ksi
    design: {<<: *duck, thickness: 2.05, dead_load: 30}
    expect: {checks: {scope.duck_thickness: gap}, quantities: {duck_shear_modulus: 2.000}}
