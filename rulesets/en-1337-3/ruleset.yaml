format: 1
id: en-1337-3
version: 1.1.0
title: EN 1337-3, rectangular laminated bearings
family: Other codes
description: >
  Laminated elastomeric bearings under ultimate design actions. The standard's text was not read. Each check is in at
  least two independent programs that cite it, and in Korea's national standard, which follows it closely. A national
  annex amends `material_factor` and `load_type_factor`.
basis: secondary
sources:
  - KDS 24 90 11:2021
whole_procedure: true
vocabulary: bearing@1.2.0
units: si
include: [plan, laminate]
order: [notation, geometry, strain, resistance, scope, sizing]
