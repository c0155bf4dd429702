PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
RECORDS ?= ../shared/corpus/spase
SUBSET ?= $(RECORDS)/NASA/NumericalData
# The release to compare with, which is 1.1.0.
RELEASE ?= git+file://$(CURDIR)@6d5c70a
DEMO := --project out/demo/crosswalk.toml

.PHONY: demo test lint mappings benchmark

$(VENV)/installed: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable '.[data,validate]'
	touch $@

$(VENV)/installed-dev: $(VENV)/installed
	$(BIN)/pip install --quiet --editable '.[dev]'
	touch $@

# The README's project, in out/demo. If the schemas cannot be fetched, the last line says that validation was not full.
demo: $(VENV)/installed
	-test -n "$$CROSSWALK_SCHEMAS" || $(BIN)/crosswalk schemas fetch
	rm -rf out/demo
	mkdir -p out/demo
	$(BIN)/crosswalk init $(DEMO) samples/spase/Example/NumericalData/Kestrel samples/spase/Example/Catalog \
		--with samples/spase --follow --lid-prefix urn:nasa:pds --data samples/data --document samples/guide.txt
	$(BIN)/crosswalk convert $(DEMO)
	$(BIN)/crosswalk questions $(DEMO)
	cp samples/kestrel-decisions.csv out/demo/decisions.csv
	$(BIN)/crosswalk convert $(DEMO) --strict-questions
	$(BIN)/crosswalk validate $(DEMO)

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
