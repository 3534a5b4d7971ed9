id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size: {title: Size, level: should, when: length <= 9 * inch}
# ^ has no `require`
