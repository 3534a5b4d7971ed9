format: 1
id: ndot-2008
version: 1.0.0
title: Nevada DOT Structures Manual (2008), chapter 20
description: Nevada's policy and detailing for bearings, laid over an AASHTO edition.
extends: aashto-2007@1.0.0
stacks_on: [aashto-2009, aashto-2014, aashto-2020, aashto-2024]
sources:
  - Nevada DOT Structures Manual (2008), chapter 20, "Bearings"
order: [selection, elastomer, movement, plates, anchorage, review]
