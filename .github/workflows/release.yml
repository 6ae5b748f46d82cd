# Builds a wheel and an archive for each system, and tries both on that system. For a tag such as
# v0.1.0, it attaches them to a GitHub release. Started by hand, it only keeps them as artifacts.
# It publishes to no package registry.
name: release

on:
  push:
    tags: ["v[0-9]*"]
  workflow_dispatch:

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  checks:
    uses: ./.github/workflows/ci.yml

  build:
    name: ${{ matrix.target }}
    strategy:
      fail-fast: false
      matrix:
        # Each runner has the processor that it builds for, so that it can run what it has built.
        include:
          - { target: x86_64-unknown-linux-gnu, runner: ubuntu-24.04 }
          - { target: aarch64-unknown-linux-gnu, runner: ubuntu-24.04-arm }
          - { target: x86_64-apple-darwin, runner: macos-15-intel }
          - { target: aarch64-apple-darwin, runner: macos-15 }
          - { target: x86_64-pc-windows-msvc, runner: windows-2025 }
          - { target: aarch64-pc-windows-msvc, runner: windows-11-arm }
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 45
    env:
      TARGET: ${{ matrix.target }}
      # Without this, a user of Windows would have to install Visual C++'s runtime.
      RUSTFLAGS: ${{ contains(matrix.target, 'windows') && '-C target-feature=+crt-static' || '' }}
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
      - name: Read which maturin the checks use
        id: maturin
        run: sed -n 's/^maturin==/version=v/p' .ci/requirements.txt >> "$GITHUB_OUTPUT"
      - name: Build the wheel
        uses: PyO3/maturin-action@v1
        with:
          maturin-version: ${{ steps.maturin.outputs.version }}
          rust-toolchain: "1.95.0"
          target: ${{ matrix.target }}
          # For Linux, this builds in a container with glibc 2.17, so that old distributions will do.
          manylinux: "2014"
          args: --release --locked --out dist
      - name: Make the archive
        run: python scripts/release/archive.py dist/*.whl "$TARGET"
      - name: Use both without Rust
        run: python scripts/release/smoke.py dist/*
      - uses: actions/upload-artifact@v4
        with:
          name: dist-${{ matrix.target }}
          path: dist/*
          if-no-files-found: error

  release:
    if: github.event_name == 'push'
    needs: [checks, build]
    runs-on: ubuntu-latest
    timeout-minutes: 10
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: dist-*
          merge-multiple: true
      - name: Check that the tag names the version that was built
        run: |
          if [[ ! -f lexcheck-${GITHUB_REF_NAME#v}-x86_64-unknown-linux-gnu.tar.gz ]]; then
            echo "error: the tag $GITHUB_REF_NAME is not the version in Cargo.toml" >&2
            exit 1
          fi
      - name: Attach the files to a release
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          sha256sum lexcheck-* > SHA256SUMS
          gh release create "$GITHUB_REF_NAME" lexcheck-* SHA256SUMS --verify-tag --generate-notes
