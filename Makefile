PYTHON := .venv/bin/python
SCRIPT := $(PYTHON) -m relief_tours.scripts

.PHONY: demo test lint test-other-qgis docs screenshots zip bench setup setup-dev

demo: setup
	$(SCRIPT).demo

test: lint
	$(PYTHON) -m pytest

lint: setup-dev
	$(PYTHON) -m ruff check .
	$(PYTHON) -m ruff format --check .
	MYPYPATH=.venv/plugins:.venv/stubs $(PYTHON) -m mypy --package relief_tours
	$(PYTHON) -m bandit --quiet --recursive __init__.py plugin.py core ui
	$(SCRIPT).check_qt6

# For QGIS 3.44 alone: make test-other-qgis SUITE=sid
test-other-qgis:
	scripts/other_qgis.sh demo test

# What is made from the source: the settings page and the translations.
docs: setup-dev
	$(SCRIPT).settings_page
	$(SCRIPT).translations

screenshots: setup-dev
	scripts/apt_install.sh xvfb xauth openbox
	$(SCRIPT).screenshots

zip:
	python3 scripts/make_zip.py

# For example: make bench BENCH="--only routing --cvrp FOLDER"
bench: setup
	$(PYTHON) -m pip install --quiet pyvrp==0.14.1
	$(SCRIPT).bench $(BENCH)

setup:
	@scripts/setup.sh

setup-dev:
	@scripts/setup.sh dev
