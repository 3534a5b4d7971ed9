id: county
version: 1.0.0
extends: county
#        ^ forms a loop
