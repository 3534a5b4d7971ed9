"""`make mutants`: breaks the code and the rule library on purpose, and lists what no test notices."""
