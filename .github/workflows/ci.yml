name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

concurrency:
  group: ${{ github.workflow }}-${{ github.ref }}
  cancel-in-progress: true

env:
  CARGO_INCREMENTAL: 0
  # Debug information would fill a runner's disk.
  CARGO_PROFILE_DEV_DEBUG: 0
  RUST_BACKTRACE: 1
  # The oldest Rust that Sprezza supports. A newer one would bring new lints.
  RUSTUP_TOOLCHAIN: 1.95.0

jobs:
  linux:
    name: Linux (${{ matrix.name }})
    runs-on: ubuntu-latest
    timeout-minutes: 90
    # The desktop tests expect Debian 12's Orca, Weston and fonts.
    container:
      image: rust:1.95.0-bookworm
      options: --init --shm-size 1g
    strategy:
      fail-fast: false
      matrix:
        include:
          - name: lint and tests
            command: .ci/run
          - name: install
            command: cargo xtask setup && cargo xtask install
    steps:
      - uses: actions/checkout@v4
        with:
          # Cargo cannot fetch from a shallow clone.
          fetch-depth: 0
      # The runner owns the checkout, and the container runs as root.
      - run: chown -R "$(id -u):$(id -g)" .
      - run: rustup component add clippy rustfmt
      - run: ${{ matrix.command }}

  others:
    name: ${{ matrix.name }}
    runs-on: ${{ matrix.runner }}
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        include:
          - name: Windows
            runner: windows-latest
          - name: macOS
            runner: macos-latest
    steps:
      - uses: actions/checkout@v4
      - run: rustup toolchain install ${{ env.RUSTUP_TOOLCHAIN }} --profile minimal --no-self-update
      - run: cargo check --locked --package sprezza --no-default-features
      - run: cargo check --locked --package sprezza --all-features
      - run: cargo test --locked --workspace --no-fail-fast
      - name: Keep the snapshots that differ
        if: failure()
        uses: actions/upload-artifact@v4
        with:
          name: snapshots-${{ matrix.name }}
          path: |
            */snapshots/*.new.png
            */snapshots/*.diff.png
          if-no-files-found: ignore
