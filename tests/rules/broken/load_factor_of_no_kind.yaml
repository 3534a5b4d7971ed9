id: county
version: 1.0.0
extends: aashto-2007
amend:
  combinations:
    strength_i: {factors: {Truck: 2.0}}
#                          ^ `Truck` is no kind of load that takes a factor
