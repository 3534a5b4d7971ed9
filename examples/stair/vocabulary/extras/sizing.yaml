searches:
  - when: "true"
    minimize: [steps]
    vary:
      steps: {us: "2:30", si: "2:30"}
