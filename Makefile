PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
RECORDS ?= ../shared/corpus/spase
SUBSET ?= $(RECORDS)/NASA/NumericalData
# 1.0.0
RELEASE ?= git+file://$(CURDIR)@25d4bae

.PHONY: demo test lint mappings benchmark

$(VENV)/installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable .
	touch $@

$(VENV)/installed-dev: $(VENV)/installed
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@

demo: $(VENV)/installed
	$(BIN)/crosswalk convert samples -o out/demo
	$(BIN)/crosswalk gaps out/demo --status unmapped --status noted --limit 12

test: $(VENV)/installed-dev
	$(BIN)/pytest

lint: $(VENV)/installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy --strict crosswalk web benchmarks tools

# After a change in mappings/: check it, record what was checked, and write the reference and expected outputs again.
mappings: $(VENV)/installed
	$(BIN)/crosswalk mappings check
	$(BIN)/python -m tools.checked
	$(BIN)/python -m tools.reference docs/reference
	$(BIN)/python -m tools.expected

benchmark: $(VENV)/installed
	$(BIN)/pip install --quiet --editable '.[benchmark,data]'
	$(BIN)/python -m benchmarks $(RECORDS) --subset $(SUBSET) --release $(RELEASE)
