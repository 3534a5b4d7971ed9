"""Evaluation, verdicts, results, and the explanation of one result."""
