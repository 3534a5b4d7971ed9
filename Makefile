PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready

.PHONY: demo test lint generate release benchmarks

$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e ".[dev]"
	$(BIN)/python -m compileall -q rulecheck
	touch $@

demo: $(READY)
	$(BIN)/rulecheck check examples/steel-reinforced-a.yaml

test: lint
	$(BIN)/pytest -q -n auto

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports

# Rewrites the JSON Schemas and the generated tables in docs/.
generate: $(READY)
	$(BIN)/python -m tools.generate

# Freezes each new version of a rule set. AGAIN=1 replaces the last release, if it is not yet published.
release: $(READY)
	$(BIN)/python -m tools.release $(if $(AGAIN),--again)
	$(BIN)/python -m tools.generate

benchmarks: $(READY)
	$(BIN)/python -m benchmarks
