id: county
version: 1.0.0
extends: aashto-2007
amend:
  checks:
    stress.cap:
      cases:
        plian: {require: stress_total <= 1 * ksi}
#       ^ did you mean `plain`?
