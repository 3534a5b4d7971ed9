id: county
version: 1.0.0
extends: aashto-2070
#        ^ is not a known rule set
