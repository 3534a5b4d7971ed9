id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    require: length > 1 * inch if true else widht > 1 * inch
#                                           ^ `widht` is not a known name
