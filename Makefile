PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
export NO_MKDOCS_2_WARNING := 1

.PHONY: site serve test lint bench

site: $(VENV)/.base
	$(BIN)/mkdocs build --strict
	@echo "Open $(CURDIR)/site/index.html"

serve: $(VENV)/.base
	$(BIN)/mkdocs serve --livereload

test: $(VENV)/.test
	$(BIN)/python tests/chromium.py
	$(BIN)/pytest -n auto $(ARGS)

lint: $(VENV)/.lint
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/biome ci --error-on-warnings

bench: $(VENV)/.test
	$(BIN)/python tests/chromium.py
	PYTHONPATH=tests $(BIN)/python -m benchmarks $(ARGS)

$(VENV)/.base: pyproject.toml
	$(PYTHON) -m venv $(VENV)
	$(BIN)/pip install --quiet --editable .
	@touch $@

$(VENV)/.test $(VENV)/.lint: $(VENV)/.%: $(VENV)/.base
	$(BIN)/pip install --quiet --editable ".[$*]"
	@touch $@
