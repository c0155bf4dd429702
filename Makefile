PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
RECORDS ?= ../shared/corpus/spase
SUBSET ?= $(RECORDS)/NASA/NumericalData
# The release to compare with, which is 1.1.0.
RELEASE ?= git+file://$(CURDIR)@6d5c70a
DEMO := samples/spase/Example/NumericalData --with samples/spase --follow --lid-prefix urn:nasa:pds -o out/demo

.PHONY: demo test lint mappings benchmark

$(VENV)/installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable '.[data]'
	touch $@

$(VENV)/installed-dev: $(VENV)/installed
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@

# The README's loop: convert, answer the questions, archive the data, validate.
demo: $(VENV)/installed
	rm -rf out/demo
	$(BIN)/crosswalk convert $(DEMO)
	$(BIN)/crosswalk questions out/demo
	$(BIN)/crosswalk convert $(DEMO) --decisions samples/decisions.csv --data samples/data --strict-questions
	$(BIN)/crosswalk validate out/demo

test: $(VENV)/installed-dev
	$(BIN)/pytest

lint: $(VENV)/installed-dev
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy --strict crosswalk web benchmarks tools

# After a change in mappings/: check it, and write the reference and expected outputs again.
mappings: $(VENV)/installed
	$(BIN)/crosswalk mappings check
	$(BIN)/python -m tools.reference docs/reference
	$(BIN)/python -m tools.expected

benchmark: $(VENV)/installed
	$(BIN)/pip install --quiet --editable '.[benchmark]'
	$(BIN)/python -m benchmarks $(RECORDS) --subset $(SUBSET) --release $(RELEASE)
