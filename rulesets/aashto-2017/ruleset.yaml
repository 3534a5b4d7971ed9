format: 1
id: aashto-2017
version: 1.0.0
title: AASHTO LRFD, 8th edition (2017)
family: AASHTO editions
description: >
  No change from the 7th edition to these articles is known, so this rule set makes none. That has not been
  confirmed against the specification.
role: specification
extends: aashto-2014@1.1.0
basis: secondary
inherited_basis: secondary
