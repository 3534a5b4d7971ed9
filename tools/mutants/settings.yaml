# What `make mutants` breaks, and the tests that should notice. A path may be a folder.
code:
  - modules: [rulecheck/loads]
    tests: [tests/loads, tests/library/test_traps.py, tests/library/test_reference_loads.py]
  - modules: [rulecheck/reviewing/decisions.py]
    tests: [tests/reviewing]
  - modules:
      - rulecheck/deciding
      - rulecheck/engine/claims.py
      - rulecheck/engine/evaluation.py
      - rulecheck/engine/frames.py
      - rulecheck/engine/governing.py
      - rulecheck/engine/load_directions.py
      - rulecheck/engine/load_doubts.py
      - rulecheck/engine/load_readings.py
      - rulecheck/engine/ratios.py
      - rulecheck/engine/verdicts.py
    tests: [tests/deciding, tests/rules/test_relaxations.py, tests/loads/test_cases.py]

# The tests that face a moved parameter or load factor once the rule sets' own examples have let it by.
reference: [tests/library/test_reference.py, tests/library/test_reference_loads.py]

# Much of our logic is calls, which mutmut's operators leave alone.
# Each name of a pair is put for the other.
swapped:
  - [both, either]
  - [min, max]
  - [minimum, maximum]
  - [fmin, fmax]
  - [argmin, argmax]
  - [any, all]
# `negate(rows)` becomes `rows`.
dropped_functions: [negate, abs, within]
# `force.only(rows)` becomes `force`.
dropped_methods: [only, or_absent, either_way, turned]
