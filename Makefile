PYTHON ?= $(shell command -v python3.11 || command -v python3)
BIN := .venv/bin

.PHONY: demo test lint bench

demo: .venv/.installed
	@sed -nE '1,8s/.*"speaker": "([^"]*)", "ja": "([^"]*)".*/\1: \2/p' corpora/hotel.jsonl > .venv/demo.txt
	@cat .venv/demo.txt
	@echo
	$(BIN)/sltrans translate < .venv/demo.txt

test: .venv/.dev
	$(BIN)/pytest -q

lint: .venv/.dev
	$(BIN)/ruff check .
	$(BIN)/ruff format --check .
	$(BIN)/mypy
	$(BIN)/sltrans check

bench: .venv/.bench
	$(BIN)/python benchmarks/run.py

.venv/.installed: pyproject.toml
	test -x $(BIN)/pip || $(PYTHON) -m venv .venv
	$(BIN)/pip install --quiet --editable .
	touch $@

# Each is the extra of that name in pyproject.toml.
.venv/.dev .venv/.bench: .venv/.%: .venv/.installed
	$(BIN)/pip install --quiet --editable '.[$*]'
	touch $@
