id: county
version: 1.0.0
extends: aashto-2007
checks:
  county.size:
    title: Size
   require: layers > 1
#  ^ not valid YAML
