checks:
  ndot.special_provision:
    title: Special provision for Method B
    cite: Nevada 20.3.8
    level: review
    when: steel_method_b
    fix: >
      Confirm that tight space, very high load or another special need calls for Method B, and that the
      contract has its own special provision for these bearings, with the long-duration compression test.
  ndot.access:
    title: Jacking and access
    cite: Nevada 20.1.5
    level: review
    fix: Confirm that the bearing is sheltered, can be inspected, and can be jacked out for replacement.
  ndot.construction_rotation:
    title: Rotation during construction
    cite: Nevada 20.1.1, 20.1.2
    level: review
    fix: Confirm that camber, tolerances and each stage of construction were considered, in realistic combinations.
  ndot.setting:
    title: Design and setting temperatures
    cite: Nevada 20.1.3, 20.1.4, 20.1.8, 20.3.8
    level: review
    when: function == "expansion"
    fix: >
      Confirm that the temperatures, creep and shrinkage follow the manual's section 19.1, and that a stated
      movement or shear deformation follows 20.3.8. Confirm the setting temperatures (40, 55, 70, 85 and
      100 °F; 70 °F unless the season is known), offsets for staged construction, and cross movement on a
      wide bridge.
  ndot.seismic_path:
    title: Seismic load path
    cite: Nevada 20.1.6, 20.1.7, 20.2.2, 20.3.7, 20.3.8
    level: review
    when: type != "isolation"
    fix: >
      Confirm that the details match the seismic analysis, that any shear keys are designed for the wind
      and seismic forces, and that the span cannot unseat. A fixed bearing must be restrained for the
      whole horizontal load, and a rigid one takes the seismic force from the cross frames unreduced.
      Take friction as 0.40 for the most force that a pad can pass to the substructure.
  ndot.bolt_ductility:
    title: Ductility and bending of bolts
    cite: Nevada 20.1.7, 20.2.2
    level: review
    when: anchor_bolts > 0
    fix: >
      Confirm that the bolts are ductile, carry bending with shear, and hold down any uplift, and that
      the sole and base plates are wide enough for them, with their nuts and washers.
  ndot.bolt_reinforcement:
    title: Reinforcement around bolts
    cite: Nevada 20.1.7
    level: review
    when: anchor_bolts > 0
    fix: Confirm that the reinforcement develops the bolts across likely cracks, and fits around them.
  ndot.leveling_pad:
    title: Plain pads and integral abutments
    cite: Nevada 20.1.9, 20.2.1, 20.2.3
    level: review
    when: type == "plain" or (elastomeric and function == "fixed")
    fix: >
      At an integral abutment, confirm a plain elastomeric pad under the bearing plate; grout is no
      substitute. Under other girders, the manual prefers a steel-reinforced bearing to a plain pad.
  ndot.multi_rotational:
    title: Contract details for high-load bearings
    cite: Nevada 20.2.4
    level: review
    when: multi_rotational
    fix: >
      Confirm that a steel-reinforced bearing will not do, and that the plans give only a schematic
      with loads, movements and rotations, at the height of the tallest maker's bearing. Look at
      uplift where a disc carries a slider.
  ndot.unlisted_type:
    title: A pad that the manual does not list
    cite: Nevada 20.2.1
    level: review
    when: type in ("fiberglass", "cotton_duck")
    fix: The manual does not cover this type, and prefers steel-reinforced bearings. Confirm that it is accepted.
