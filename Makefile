PYTHON ?= python3
VENV ?= .venv
BIN := $(VENV)/bin
WEB := fsmdocs/web
ESBUILD := 0.28.2
TYPESCRIPT := 7.1.2
NPM_TOOLS := $(VENV)/.npm-$(ESBUILD)-$(TYPESCRIPT)
export NO_MKDOCS_2_WARNING := 1

.PHONY: site serve bundles test test-browsers lint bench

site: $(VENV)/.base
	$(BIN)/mkdocs build --strict
	@echo "Open $(CURDIR)/site/index.html"

serve: $(VENV)/.base
	$(BIN)/mkdocs serve --livereload

# Bundles the modules into the folder given. The hashes depend on the folder that esbuild runs in.
bundle = cd $(WEB) && rm -rf "$(1)" && "$(abspath $(BIN))/esbuild" bundles/*.js bundles/*.css \
	--bundle --minify --format=iife --target=es2022 --charset=utf8 --log-level=warning \
	--entry-names='[name].[hash]' --outdir="$(1)"

bundles: $(NPM_TOOLS)
	$(call bundle,built)

# The tests start Python many times, and without bytecode each start compiles the package again.
test: export PYTHONDONTWRITEBYTECODE :=
test: $(VENV)/.test
	node --test --test-reporter=spec tests/web/*.test.mjs
	$(BIN)/python tests/chromium.py
	$(BIN)/pytest -n auto $(ARGS)

test-browsers: $(VENV)/.test
	PYTHONPATH=tests $(BIN)/python -m engines.install
	$(BIN)/pytest tests/engines $(ARGS)

lint: $(VENV)/.lint $(NPM_TOOLS)
	$(BIN)/ruff check
	$(BIN)/ruff format --check
	$(BIN)/mypy
	$(BIN)/lint-imports --no-cache
	cd $(WEB) && "$(abspath $(BIN))/biome" ci --error-on-warnings . ../../tests/web
	$(BIN)/tsc --project $(WEB)
	$(call bundle,$(abspath $(VENV))/built)
	@diff -rq $(WEB)/built $(VENV)/built || { echo "The bundles are stale: run make bundles."; exit 1; }

# Real JFLAP files, which are not ours to commit. Without them some groups skip.
bench: export FSMDOCS_JFLAP_FILES ?= $(realpath ../shared/jflap)
bench: export FSMDOCS_MORE_JFLAP_FILES ?= $(realpath ../shared/jflap-more)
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

# "Global" to the venv: the tools land in its bin/, and npm writes no package.json or lock file.
$(NPM_TOOLS): | $(VENV)/.base
	npm install --global --prefix $(VENV) --no-audit --no-fund \
		esbuild@$(ESBUILD) typescript@$(TYPESCRIPT)
	@touch $@
