format: 2
#       ^ `format` must be 1
id: county
version: 1.0.0
