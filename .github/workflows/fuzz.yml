name: Fuzz

on:
  schedule:
    - cron: "17 3 * * *"
  workflow_dispatch:

permissions:
  contents: read

jobs:
  fuzz:
    name: ${{ matrix.target }}
    runs-on: ubuntu-latest
    timeout-minutes: 60
    strategy:
      fail-fast: false
      matrix:
        target: [never_panics, spans, rendering, structured, parsers]
    env:
      RUSTUP_TOOLCHAIN: nightly
      TARGET: ${{ matrix.target }}
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - run: rustup toolchain install nightly --profile minimal
      - run: cargo install --locked cargo-fuzz

      # A cache entry cannot change, so each run saves its own and restores the latest.
      - uses: actions/cache/restore@v4
        id: corpus
        with:
          path: fuzz/corpus/${{ matrix.target }}
          key: corpus-${{ matrix.target }}-${{ github.run_id }}-${{ github.run_attempt }}
          restore-keys: corpus-${{ matrix.target }}-
      - run: cargo run --manifest-path fuzz/Cargo.toml --locked --no-default-features --example seed
      - run: fuzz/run "$TARGET" 1200
      - run: cargo fuzz cmin "$TARGET"
      - uses: actions/cache/save@v4
        if: ${{ !cancelled() && steps.corpus.outcome == 'success' }}
        with:
          path: fuzz/corpus/${{ matrix.target }}
          key: ${{ steps.corpus.outputs.cache-primary-key }}

      - uses: actions/upload-artifact@v4
        if: failure()
        with:
          name: failing-input-${{ matrix.target }}
          path: fuzz/artifacts/${{ matrix.target }}

  planted-bugs:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v4
        with:
          persist-credentials: false
      - run: cargo build --locked --release
      - run: python3 scripts/planted/measure_accepting.py target/release/lexcheck --first-seed 8001 --jobs 2
      - run: python3 scripts/planted/measure_findings.py target/release/lexcheck --first-seed 8001 --jobs 2 --check
      - run: python3 scripts/planted/build.py
      - run: python3 scripts/planted/measure_habits.py target/release/lexcheck --first-seed 1001 --variants 40
      - run: python3 scripts/planted/measure_diff.py target/release/lexcheck --pairs 40
