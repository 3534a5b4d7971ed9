format: 1
id: aashto-2010
version: 1.1.0
title: AASHTO LRFD, 5th edition (2010)
family: AASHTO editions
description: >
  No change from the 2009 interim to these articles is known, so this rule set makes none. That has not been
  confirmed against the specification.
role: specification
extends: aashto-2009@1.2.0
basis: secondary
inherited_basis: secondary
