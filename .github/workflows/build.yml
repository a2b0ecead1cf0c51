# This workflow has not been run yet.
name: Test and build

on:
  push:
    branches: [main]
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    strategy:
      fail-fast: false
      matrix:
        # A Linux bundle needs at least the C library that it was built on, so not the newest.
        os: [ubuntu-24.04, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-python@v6
        with:
          python-version: "3.12"
      - if: runner.os == 'Linux'
        run: sudo apt-get update && sudo apt-get install -y xvfb xdotool x11-xkb-utils openbox
      - run: python -m pip install -r tests/requirements.txt -r packaging/requirements.txt
      - run: python -m pytest
      - run: python packaging/build.py
      - name: Unpack the bundle and start it
        shell: bash
        run: ${{ runner.os == 'Linux' && 'xvfb-run' || '' }} python packaging/tour.py dist/*
      - uses: actions/upload-artifact@v7
        with:
          name: simlab-${{ matrix.os }}
          path: dist/*
