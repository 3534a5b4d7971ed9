PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready
export DENO_NO_UPDATE_CHECK := 1

.PHONY: demo test lint generate release floors agreement benchmarks mutants

$(READY): pyproject.toml constraints.txt
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --disable-pip-version-check -c constraints.txt -e ".[dev]"
	$(BIN)/python -m compileall -q rulecheck
	touch $@

demo: $(READY)
	$(BIN)/rulecheck check examples/steel-reinforced-a.yaml

test: lint
	$(BIN)/pytest -q -n auto --dist loadgroup

lint: $(READY)
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/lint-imports
	$(BIN)/deno fmt --check && $(BIN)/deno lint

# Rewrites the JSON Schemas and the generated tables in docs/.
generate: $(READY)
	$(BIN)/python -m tools.generate

# Freezes each new version of a rule set. AGAIN=1 replaces the last release, if it is not yet published.
release: $(READY)
	$(BIN)/python -m tools.release $(if $(AGAIN),--again)
	$(BIN)/python -m tools.generate

# uv resolves each of our own dependencies to its lower bound.
floors: $(READY)
	$(BIN)/pip install --quiet --disable-pip-version-check uv
	$(BIN)/uv venv --quiet --clear --seed --python $(BIN)/python .venv/floors
	$(BIN)/uv pip compile --quiet --python $(BIN)/python --resolution lowest-direct pyproject.toml -o .venv/floors/pins.txt
	$(BIN)/uv pip install --quiet --python .venv/floors/bin/python -c .venv/floors/pins.txt -e ".[dev]"
	.venv/floors/bin/pytest -q -n auto $(TESTS)

agreement: $(READY)
	RULECHECK_EVERY_TYPE=1 RULECHECK_REQUIRE_OFFICE=1 $(BIN)/pytest -q -n auto tests/calculator tests/deciding tests/engine

benchmarks: $(READY)
	$(BIN)/python -m benchmarks

.venv/mutants/.ready: $(READY) tools/mutants/requirements.txt
	$(BIN)/pip install --quiet --disable-pip-version-check --no-deps --upgrade --target $(@D) -r tools/mutants/requirements.txt
	touch $@

# ONLY="FILE FOLDER" mutates just those. AGAIN=1 sets earlier results aside. LIMIT=N gives each mutant N seconds of tests.
mutants: .venv/mutants/.ready
	PYTHONPATH=.venv/mutants $(BIN)/python -m tools.mutants $(if $(AGAIN),--again) $(if $(LIMIT),--seconds $(LIMIT)) $(ONLY)
