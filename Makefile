PYTHON := .venv/bin/python

.PHONY: test lint setup setup-dev

test: lint
	$(PYTHON) -m pytest

lint: setup-dev
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	MYPYPATH=.venv/plugins $(PYTHON) -m mypy --package relief_tours

setup:
	@scripts/setup.sh

setup-dev:
	@scripts/setup.sh dev
