id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size: {title: Size, level: should}
# ^ has no `require`
