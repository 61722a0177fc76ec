PYTHON ?= python3
BIN := .venv/bin
READY := .venv/.ready

.PHONY: course site test lint bench

course: $(READY)
	$(BIN)/coursegen build --strict

site: $(READY)
	$(BIN)/coursegen site

test: $(READY)
	$(BIN)/pytest -n auto

lint: $(READY)
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports

bench: $(READY)
	$(BIN)/pip install --quiet --editable '.[dev,bench]'
	$(BIN)/python -m benchmarks

$(READY): pyproject.toml
	$(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@
