name: ci

on:
  push:
    branches: [main]
  pull_request:
  workflow_call: # A release starts with these checks.

permissions:
  contents: read

jobs:
  tests:
    strategy:
      fail-fast: false
      matrix:
        runner: [ubuntu-latest, macos-latest, windows-latest]
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - uses: actions/setup-python@v5
        with:
          python-version: "3.12"
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: rustup toolchain install 1.95 --profile minimal --no-self-update
      - run: cargo +1.95 test --locked --workspace --no-fail-fast
      - name: Use the command with lexers in Python and JavaScript
        if: ${{ !cancelled() }}
        run: python scripts/release/smoke.py target/debug/lexcheck${{ runner.os == 'Windows' && '.exe' || '' }}

  checks:
    runs-on: ubuntu-latest
    # Debian, for its chromium package; and the oldest Rust that the project supports.
    container: rust:1.95-bookworm
    timeout-minutes: 30
    steps:
      - uses: actions/checkout@v4
        with:
          fetch-depth: 0 # `cargo install --git` cannot fetch from a shallow clone
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: |
          apt-get update -qq && apt-get install -y -qq python3-venv
          rustup component add clippy rustfmt
          git config --global --add safe.directory "$PWD"
      - run: bash .ci/run
      - name: Report on the reference lexers
        if: ${{ !cancelled() }}
        run: cargo run --quiet -- run --html report.html --json results.json --junit junit.xml --markdown "$GITHUB_STEP_SUMMARY" --annotations
      - uses: actions/upload-artifact@v4
        if: ${{ !cancelled() }}
        with:
          name: conformance-report
          path: |
            report.html
            results.json
            junit.xml
