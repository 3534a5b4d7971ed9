"""Testing and linting a rule set."""
