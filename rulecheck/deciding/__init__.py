"""How a verdict is reached, written once: the engine runs it on arrays, and the calculator on spreadsheet formulas."""
