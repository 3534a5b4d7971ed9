id: county
version: 1.0.0
extends: aashto-2007@9.0.0
#        ^ has no version `9.0.0`
