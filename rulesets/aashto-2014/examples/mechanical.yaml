# Sliders, pots, curved bearings, discs and rockers. No worked example to this edition was found, so the figures were
# calculated apart from this program, but for the two catalogue ratings.
examples:
  - name: A guided pot under a slider
    design: &pot {units: us, type: pot, function: expansion, guided: true, guide_clearance: 1/16, pot_diameter: 18,
      pad_thickness: 1.375, hardness: 55, ring_type: flat, rings: 3, ring_width: 0.4375, ring_thickness: 0.09375,
      piston_thickness: 1.25, rim_thickness: 0.625, rim_clearance: 0.03, wall_thickness: 1.25, base_thickness: 1.25,
      seat: concrete, steel_yield: 50, slider: ptfe, ptfe_type: dimpled_lubricated, ptfe_confined: true, ptfe_diameter: 17,
      ptfe_thickness: 3/16, mating_length: 28, mating_width: 18, mating_thickness: 0.125, slider_moment: 250,
      temperature_min: 0, dead_load: 520, live_load: 260, factored_horizontal_load: 110, restraint_capacity: 150,
      factored_rotation: 0.02, movement: 3}
    expect:
      verdict: pass
      checks: {load.least: pass, rotation.allowance: pass, ptfe.mating_thickness_large: pass}
      ratios: {pot.stress: 0.8758, pot.pad: 0.8719, pot.wall_pressure: 0.7062, pot.wall_lateral: 0.8390, pot.rim: 0.864,
        pot.clearance: 0.6667, restraint.capacity: 0.78, ptfe.stress_dead: 0.7637, ptfe.edge_total: 0.7190}
  - {name: Con-Serv rates 13.50 in at 500 kip, design: {units: us, type: pot, pot_diameter: 13.5, total_load: 500}, expect: {ratios: {pot.stress: 0.998}}}
  - {name: And 17.25 in at 800 kip, design: {units: us, type: pot, pot_diameter: 17.25, total_load: 800}, expect: {checks: {pot.stress: pass}}}
  - name: Each part of the pot just too small
    design: {<<: *pot, live_load: 371, pad_thickness: 1.19, hardness: 61, rings: 2, ring_width: 0.35, ring_thickness: 0.069,
      piston_thickness: 1.07, rim_thickness: 0.53, rim_clearance: 0.019, wall_thickness: 1, base_thickness: 1.04,
      restraint_capacity: 133, guide_clearance: 0.063}
    expect:
      checks: {pot.stress: fail, pot.pad: fail, pot.hardness: fail, pot.rings: fail, pot.ring_width: fail, pot.ring_thickness: fail,
        pot.piston: fail, pot.rim: fail, pot.clearance: fail, pot.wall_pressure: fail, pot.wall_lateral: fail,
        pot.base_lateral: fail, pot.base: fail, restraint.capacity: fail, guide.play: fail}
  - name: A round ring and a base plate, at their limits
    design: &round {<<: *pot, ring_type: round, rings: 1, ring_diameter: 0.315, ring_width: null, ring_thickness: null,
      seat: plate, base_thickness: 0.72, factored_horizontal_load: 20, lateral_restraint: true}
    expect: {verdict: pass, ratios: {pot.ring_diameter: 1.000, pot.base: 1.000}}
  - name: And just past them
    design: {<<: *round, rings: 2, ring_diameter: 0.314, base_thickness: 0.719}
    expect: {checks: {pot.rings: fail, pot.ring_diameter: fail, pot.base: fail}}
  - {name: A guided pot needs its lateral load, design: {<<: *pot, factored_horizontal_load: null}, expect: {verdict: incomplete, checks: {pot.rim: missing}}}
  - name: A free one does not
    design: {<<: *pot, factored_horizontal_load: null, guided: null, guide_clearance: null, restraint_capacity: null}
    expect: {verdict: pass}
  - {name: The factored rotation has no default, design: {<<: *pot, factored_rotation: null, rotation: 0.01}, expect: {checks: {pot.pad: missing}}}
  - name: A rotation without its allowance, and a light least load
    design: {<<: *pot, factored_rotation: 0.009, pad_thickness: 0.55, min_dead_load: 155}
    expect: {verdict: incomplete, checks: {rotation.allowance: warn, load.least: warn, stated.factored_rotation: missing}}
  - {name: A service rotation that leaves no room for the allowance, design: {<<: *pot, rotation: 0.02}, expect: {checks: {stated.factored_rotation: missing}}}
  - {name: A pot that moves with no slider, design: {units: us, type: pot, function: expansion}, expect: {checks: {slider.required: fail}}}

  - name: Each part of the slider too small
    design: {<<: *pot, ptfe_diameter: 14.5, ptfe_thickness: 0.18, mating_length: 20.4, mating_width: 14.4, mating_thickness: 0.058}
    expect:
      checks: {ptfe.stress_dead: fail, ptfe.stress_total: fail, ptfe.edge_dead: fail, ptfe.edge_total: fail, ptfe.thickness: fail,
        ptfe.mating_length: fail, ptfe.mating_width: fail, ptfe.mating_thickness: fail, ptfe.mating_thickness_large: not_applicable}
  - {name: A large sheet, design: {<<: *pot, ptfe_diameter: 24.1}, expect: {checks: {ptfe.thickness: fail, fit.piston: missing}}}
  - {name: And thick enough, design: {<<: *pot, ptfe_diameter: 24.1, ptfe_thickness: 0.25}, expect: {checks: {ptfe.thickness: pass}}}
  - {name: Thick woven PTFE, design: {<<: *pot, ptfe_type: woven}, expect: {checks: {ptfe.thickness: fail}}}
  - name: A thin bonded sheet
    design: {<<: *pot, ptfe_type: unfilled, ptfe_confined: false, ptfe_thickness: 0.06}
    expect: {checks: {ptfe.thickness: fail}}
  - name: A dimpled one that is thick enough
    design: &dimpled {<<: *pot, ptfe_confined: false, ptfe_thickness: 0.16}
    expect: {checks: {ptfe.thickness: pass}, ratios: {ptfe.thickness: 1.000}}
  - {name: And too thin for its dimples, design: {<<: *dimpled, ptfe_thickness: 0.159}, expect: {checks: {ptfe.thickness: fail}}}
  - name: A large mating plate of 13 gauge
    design: {<<: *pot, mating_thickness: 0.09}
    expect: {checks: {ptfe.mating_thickness: pass, ptfe.mating_thickness_large: warn}, ratios: {ptfe.mating_thickness: 1.000}}
  - {name: And a thinner one, design: {<<: *pot, mating_thickness: 0.089}, expect: {checks: {ptfe.mating_thickness: fail}}}
  # M = 0.5 x 4.8 x 0.2 x 7.5² x 2880 x 0.008 / 2.5 = 248.8, and the edge stress is 240 / 144 + 6 M / (16 x 81).
  - name: A bonded sheet on a pad
    design: &pad {units: us, type: steel_reinforced, function: expansion, method: A, length: 12, width: 20, layers: 4,
      layer_thickness: 0.5, cover_thickness: 0.25, shim_thickness: 0.1196, hardness: 60, dead_load: 160, live_load: 80,
      rotation: 0.008, movement: 5, slider: ptfe, ptfe_type: unfilled, ptfe_length: 9, ptfe_width: 16,
      ptfe_thickness: 1/16, mating_length: 22, mating_thickness: 0.125, temperature_min: 10}
    expect: {checks: {ptfe.thickness: pass, fit.sheet: pass, ptfe.edge_dead: fail}, ratios: {ptfe.edge_total: 0.9396}, quantities: {slider_moment: 248.8}}
  - {name: A sheet longer than its pad, design: {<<: *pad, ptfe_length: 12.1}, expect: {checks: {fit.sheet: fail}}}
  - {name: A sheet on a round pad, design: {<<: *pad, length: null, width: null, diameter: 18.4}, expect: {checks: {fit.sheet: pass}}}
  - {name: And over its edge, design: {<<: *pad, length: null, width: null, diameter: 18.3}, expect: {checks: {fit.sheet: fail}}}
  - name: Cotton duck too flat for its moment to be known
    design: {units: us, type: cotton_duck, length: 10, width: 20, thickness: 1, dead_load: 100, live_load: 50, rotation: 0.008,
      slider: ptfe, ptfe_type: unfilled}
    expect: {checks: {ptfe.edge_total: missing}}

  # ψ = asin(5 / 12) and β = atan(0.1), so the capacity is 2 x 12 x 18 x 2 x sin(0.3051) x sin β.
  - name: A bronze cylinder that slides
    design: &cylinder {units: us, type: cylindrical, function: expansion, curved_surface: bronze, radius: 12, length: 10, width: 18,
      slider: bronze, bronze_alloy: C91100, bronze_self_lubricating: true, ptfe_length: 10, ptfe_width: 18, mating_length: 16,
      mating_width: 18, dead_load: 200, live_load: 90, horizontal_load: 20, factored_rotation: 0.025, movement: 3}
    expect: {verdict: pass, ratios: {bronze.stress: 0.8056, curved.lateral: 0.7744}, quantities: {curved_moment: 696, friction_force: 29}}
  - name: Overloaded, flat and short
    design: {<<: *cylinder, dead_load: 361, radius: 100, mating_length: 15.9, mating_width: 17.9}
    expect:
      checks: {bronze.stress: fail, curved.stress: fail, curved.stress_dead: fail, curved.angle: fail, curved.lateral: fail,
        bronze.mating_length: fail, bronze.mating_width: fail}
  - {name: Manganese bronze, design: {<<: *cylinder, bronze_alloy: C86300}, expect: {ratios: {bronze.stress: 0.2014}}}
  - name: A fixed sphere
    design: &sphere {units: us, type: spherical, function: fixed, curved_surface: ptfe, ptfe_type: woven, ptfe_thickness: 1/8,
      radius: 18, diameter: 20, dead_load: 630, live_load: 320, horizontal_load: 50, factored_rotation: 0.03}
    expect: {verdict: pass, ratios: {curved.stress: 0.6720, curved.stress_dead: 0.6685}}
  - {name: A shallow and overloaded sphere, design: {<<: *sphere, dead_load: 943, radius: 60}, expect: {checks: {curved.stress_dead: fail, curved.lateral: fail}}}
  - {name: With an outside restraint, design: {<<: *sphere, radius: 60, lateral_restraint: true}, expect: {verdict: pass, checks: {curved.lateral: not_applicable}}}

  - {name: A capacity needs a load, design: {<<: *sphere, lateral_restraint: true, horizontal_load: null, restraint_capacity: 1}, expect: {verdict: incomplete}}

  - name: A fixed disc
    design: &disc {units: us, type: disc, function: fixed, disc_diameter: 16, disc_hole_diameter: 4, disc_thickness: 2,
      disc_hardness: 62, disc_deflection: 0.15, disc_creep: 0.08, disc_plate_thickness: 0.96, limiting_ring_depth: 0.48,
      seat: concrete, dead_load: 520, live_load: 260, rotation: 0.015}
    expect:
      verdict: pass
      checks: {restraint.design: review}
      ratios: {disc.stress: 0.8276, disc.lift_off: 0.8, disc.deflection: 0.75, disc.creep: 0.5, disc.plates: 1.000, disc.ring: 1.000}
  - name: Each part of the disc just too small
    design: {<<: *disc, live_load: 423, disc_hardness: 66, disc_deflection: 0.201, disc_creep: 0.161, rotation: 0.0252,
      disc_plate_thickness: 0.959, limiting_ring_depth: 0.479}
    expect:
      checks: {disc.stress: fail, disc.hardness: fail, disc.deflection: fail, disc.creep: fail, disc.lift_off: fail,
        disc.plates: fail, disc.ring: fail}
  # With no traffic the edge rises 0.012 x 8 = 0.096 in, and the disc is squeezed 0.15 x 520 / 780 = 0.1 in.
  - {name: The disc with no traffic, design: {<<: *disc, rotation_live: 0.003}, expect: {ratios: {disc.lift_off_light: 0.9600}}}
  - name: With a lighter minimum load
    design: {<<: *disc, rotation_live: 0.003, min_dead_load: 490}
    expect: {verdict: pass, checks: {disc.lift_off_light: warn}}
  - name: With a rotation that is not split
    note: 0.005 + 0.010 x 520 / 780 = 0.01167 rad.
    design: *disc
    expect: {checks: {disc.lift_off_light: pass}, ratios: {disc.lift_off_light: 0.9333}}
  - {name: A disc on a plate, design: {<<: *disc, seat: plate, disc_plate_thickness: 0.72}, expect: {checks: {disc.plates: pass}}}
  - {name: With thinner plates, design: {<<: *disc, seat: plate, disc_plate_thickness: 0.719}, expect: {checks: {disc.plates: fail}}}

  # 8 x 20 x 24 x 36² / 29,000 = 171.6 kip.
  - name: A rocker on a flat plate
    design: &rocker {units: us, type: rocker, function: expansion, contact_diameter: 24, width: 20, steel_yield: 36,
      dead_load: 90, live_load: 81.6, movement: 1.5}
    expect: {verdict: pass, ratios: {rocker.contact: 1.000}}
  - {name: Just overloaded, design: {<<: *rocker, live_load: 81.7}, expect: {checks: {rocker.contact: fail}}}
  - {name: In a seat of twice its diameter, design: {<<: *rocker, mating_diameter: 48}, expect: {ratios: {rocker.contact: 0.500}}}
  - {name: Old steel has no default, design: {<<: *rocker, steel_yield: null}, expect: {checks: {rocker.contact: missing}}}
  - {name: A rocker that turns across its line, design: {<<: *rocker, cross_rotation: 0.002}, expect: {checks: {scope.line_contact: gap}}}
