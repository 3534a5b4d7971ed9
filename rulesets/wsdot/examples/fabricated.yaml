# The figures were calculated apart from this program.
examples:
  # 0.20 x 795 = 159 kip. The plate needs 16.5 + 2 x (3 + 1) = 24.5 in by 18.5 in.
  - name: A guided disc
    design: &disc {units: us, type: disc, function: expansion, disc_diameter: 14.25, disc_thickness: 2, disc_hardness: 62,
      disc_deflection: 0.15, disc_creep: 0.08, disc_plate_thickness: 1.25, seat: concrete, dead_load: 540, live_load: 255,
      factored_horizontal_load: 100, restraint_capacity: 170, rotation: 0.012, slider: ptfe, ptfe_type: dimpled_lubricated,
      ptfe_confined: true, ptfe_diameter: 16.5, ptfe_thickness: 0.1875, mating_length: 26, mating_width: 19, mating_thickness: 0.125,
      temperature_min: 0, movement: 3, guided: true, guide_clearance: 0.1875}
    expect:
      verdict: pass
      checks: {wsdot.recess: pass, wsdot.sole_plate: not_applicable, wsdot.masonry_plate: not_applicable}
      ratios: {restraint.capacity: 0.9353, guide.play: 0.7500, ptfe.thickness: 1.000, wsdot.mating_length: 0.9423,
        wsdot.mating_width: 0.9737, wsdot.mating_thickness: 0.5976}
  - name: Each size at its minimum
    design: {<<: *disc, guide_clearance: 0.125, ptfe_thickness: 0.125, plate_thickness: 0.75, masonry_thickness: 0.75}
    expect:
      checks: {wsdot.sole_plate: pass, wsdot.masonry_plate: pass}
      ratios: {guide.play: 1.000, ptfe.thickness: 1.000, wsdot.sole_plate: 1.000, wsdot.masonry_plate: 1.000}
  - name: Each size just too small
    design: {<<: *disc, guide_clearance: 0.124, ptfe_thickness: 0.124, plate_thickness: 0.74, masonry_thickness: 0.74,
      mating_length: 24.4, mating_width: 18.4, mating_thickness: 0.074, restraint_capacity: 158}
    expect:
      checks: {guide.play: fail, ptfe.thickness: fail, wsdot.sole_plate: fail, wsdot.masonry_plate: fail, wsdot.mating_length: fail,
        wsdot.mating_width: fail, wsdot.mating_thickness: fail, restraint.capacity: fail, ptfe.mating_length: pass}
  - name: A gap and a sheet just too large
    design: {<<: *disc, guide_clearance: 0.251, ptfe_thickness: 0.19}
    expect: {checks: {guide.play: fail, ptfe.thickness: fail}}
  - {name: A factored movement sizes the plate, design: {<<: *disc, factored_movement: 3.8}, expect: {checks: {wsdot.mating_length: fail}}}
  - {name: A sheet with no recess, design: {<<: *disc, ptfe_confined: false}, expect: {checks: {wsdot.recess: fail}}}
  - name: A recess that is not stated
    design: {<<: *disc, ptfe_confined: null}
    expect: {checks: {wsdot.recess: not_applicable, wsdot.recess_unstated: missing}}
  - name: Woven PTFE needs no recess, and is thinner
    design: {<<: *disc, ptfe_type: woven, ptfe_confined: null, ptfe_thickness: 0.0625}
    expect: {checks: {ptfe.thickness: pass, wsdot.recess_unstated: not_applicable}}
  - {name: A plate that is described needs its thickness, design: {<<: *disc, masonry_length: 20}, expect: {checks: {wsdot.masonry_plate: missing}}}
  - name: A restraint that may be guides is tried at 20%
    design: {<<: *disc, guided: null, guide_clearance: null, restraint_capacity: 158}
    expect: {checks: {restraint.capacity: pass, stated.restraint_capacity: missing}}
  - name: A fixed spherical bearing takes 20% too
    design: {units: us, type: spherical, function: fixed, dead_load: 600, live_load: 300, factored_horizontal_load: 90, restraint_capacity: 179}
    expect: {checks: {restraint.capacity: fail}, quantities: {restraint_force: 180.0}}
  - name: A pot keeps the edition's rules
    design: {units: us, type: pot, function: expansion, slider: ptfe, ptfe_type: unfilled, ptfe_confined: true, ptfe_diameter: 16,
      ptfe_thickness: 0.25, guided: true, guide_clearance: 0.1875, dead_load: 600, live_load: 300, factored_horizontal_load: 90}
    expect: {checks: {guide.play: fail, ptfe.thickness: pass, wsdot.mating_length: not_applicable}, quantities: {restraint_force: 135.0}}
