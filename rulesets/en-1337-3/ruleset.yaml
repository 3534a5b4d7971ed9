format: 1
id: en-1337-3
version: 1.1.0
corrections:
  - version: 1.1.0
    was: A horizontal load did not shear a free pad, and a service one on a fixed bearing never reached the slip check.
  - version: 1.1.0
    was: A factored figure was believed though it only equaled its service one, or a span with no temperatures contradicted it.
  - version: 1.1.0
    was: Uplift was checked at service loads only.
  - version: 1.1.0
    was: A service load or rotation of any size was said to be covered by the factored one.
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
include: [plan, laminate, no_attachment]
order: [notation, geometry, strain, resistance, actions, scope, sizing]
