id: county
version: 1.0.0
extends: aashto-2007
quantites: {}
#< did you mean `quantities`?
