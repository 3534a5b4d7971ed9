id: county
version: 1.0.0
extends: ../other.yaml
#        ^ outside this rule set's folder
