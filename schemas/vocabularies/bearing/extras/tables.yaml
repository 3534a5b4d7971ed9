# The words by which a submittal's tables are understood. Letter case and punctuation are ignored.
# Those that are not here are in schemas/extras/common/tables.yaml.

case_headings: [Load case, Stage, Load stage, Construction stage, Condition, Load condition]
detail_headings: [Detail mark, Detail no., Pad detail, Bearing detail, Pad mark, Type mark, Standard pad]
# This input is true on a row that is one load case of several.
case_flag: is_load_case
remark_headings: [Remark, Remarks, Note, Notes, Comment, Comments, Reference, Ref, Source, Limit, Allowable, Check, Status, Ratio]
# Section titles under which a calculation sheet gives its results.
result_sections: [result, results, check, checks, output, outputs, solution, summary, verification]
# Other names for computed quantities.
figures:
  shape_factor: [Shape factor of a layer, Interior shape factor]
  stress_total: [Compressive stress, Average compressive stress, Total compressive stress, Service stress, Stress]
  stress_dead: [Dead load stress]
  stress_live: [Live load stress]
  elastomer_thickness: [Total rubber thickness, Total elastomer, hrt]
  area: [Bearing area, Pad area]
  shear_force: [Shear force]

# A column that no input matches is bookkeeping if its heading has one of these words, and none of a demand's.
bookkeeping:
  [qty, quantity, quantities, required, reqd, elev, elevation, elevations, el, level, station, sta, chainage, northing, easting,
   latitude, longitude, cost, price, date, year, revision, rev, drawing, dwg, sheet, page, remark, remarks, note, notes,
   comment, comments, description, status, supplier, manufacturer, maker, designer, checker, by, contract, project, job,
   bridge, structure, route, county, ref, reference, lot, serial, version, spec, specification, guid]
# These are bookkeeping only beside the neutral words: the weight of a girder is a load. Each lists the units that it may have.
bookkeeping_alone:
  {weight: [lb, kgf], wt: [lb, kgf], mass: [lb, kgf], "no": [], number: [], count: [], id: [], line: [], row: [], item: [], index: []}
neutral: [bearing, brg, pad, unit, each, total, est, estimated, approx, shipping, of, per, pay, bid]
# A number that names a place, when it has no unit.
places: [girder, beam, span, bent, pier, abutment, abut, support, node, joint, location, phase]
# Words that show a demand or a dimension.
signs:
  [load, loads, loading, force, forces, reaction, reactions, rxn, shear, moment, thrust, uplift, axial, vertical, vert,
   horizontal, horiz, lateral, longitudinal, transverse, trans, dead, live, superimposed, permanent, variable, transient,
   impact, dynamic, wind, braking, brake, seismic, earthquake, pga, acceleration, centrifugal,
   thermal, temperature, temp, creep, shrinkage,
   settlement, prestress, self, selfweight, weight, wt, deck, slab, barrier, parapet, railing, rail, sidewalk, footway, wearing,
   surfacing, overlay, asphalt, ballast, utility, utilities, haunch, diaphragm, forms, formwork, truck, lane, tandem, permit,
   traffic, pedestrian, ped, snow, ice, earth, service, strength, sls, uls, rotation, rot, theta, camber, slope, grade,
   movement, mvmt, displacement, disp, translation, travel, deformation, expansion, contraction, friction, stress, pressure,
   thk, thick, thickness, length, len, width, height, ht, depth, diameter, dia, radius, hole, holes, cover, size]
movement_words: [movement, displacement, translation, travel, deformation]
# Designations of loads, which may carry a number, as in DC3.
designations:
  [dc, dw, dl, ll, sdl, sidl, cdl, ncdl, fws, im, llim, pl, ws, wl, wa, br, ce, ct, cv, eq, tu, tg, cr, sh, se, ps, eh, ev, es,
   ls, fr, ic, sw, hl, hs, fx, fy, fz, mx, my, mz, rx, ry, rz, vx, vy, vz, hx, hy, gk, qk, ned, ved, pu, vu, ru, hu,
   f, h, p, r, v, n, q, m]
# A bare symbol that starts with one of these may be a force, unless its unit or a neighbour says otherwise.
force_letters: [F, H, P, R, V, N, Q, T, M, W, D, L]

# In a note such as "All loads in tonnes": the groups of inputs, or the inputs, that each word is about.
note_subjects:
  {loads: [Loads], load: [Loads], reactions: [Loads], reaction: [Loads], forces: [Loads], force: [Loads],
   movements: &moving [Movement, Computed movement], movement: *moving, displacements: *moving, translations: *moving,
   rotations: [Rotation], rotation: [Rotation], spans: [expansion_length], span: [expansion_length]}
