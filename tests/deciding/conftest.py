from tests.calculator.agreement import through_the_calculator_too  # noqa: F401
