"""Questions that take many evaluations: comparing, searching and authoring."""
