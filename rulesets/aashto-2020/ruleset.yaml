format: 1
id: aashto-2020
version: 1.2.0
title: AASHTO LRFD, 9th edition (2020)
family: AASHTO editions
description: >
  No change from the 8th edition to these articles is known, so this rule set makes none. That
  rests on other agencies' calculations, and has not been confirmed against the specification.
role: specification
extends: aashto-2017@1.1.0
basis: secondary
inherited_basis: secondary
