units: si
rules: ./rules.yaml
common: {rise: 2.8 m, going: 280}
bearings:
  - {id: Main flight, steps: 16}
  - {id: Steep flight, steps: 14}
