# A tag such as v0.2.0 runs the tests, builds the archives, makes a release of them, and publishes the site.
name: Release

on:
  push:
    tags: ["v*"]

permissions:
  contents: read

env:
  RUST: "1.95"

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        script: [.ci/run, scripts/test-windows, scripts/test-arm]
    runs-on: ubuntu-24.04
    # The scripts install Debian's browsers, which Ubuntu has only as snaps.
    # `test-arm` needs the privilege to make a namespace.
    container: { image: "rust:1.95-bookworm", options: --privileged }
    timeout-minutes: 90
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: ${{ matrix.script }}

  archive:
    needs: test
    strategy:
      matrix:
        include:
          # The oldest system on offer, since a binary needs the C library that it was built with.
          - { runner: ubuntu-22.04, target: x86_64-unknown-linux-gnu }
          - { runner: ubuntu-22.04, target: aarch64-unknown-linux-gnu }
          - { runner: ubuntu-24.04, target: x86_64-pc-windows-gnu }
          - { runner: macos-15, target: aarch64-apple-darwin }
          - { runner: macos-15, target: x86_64-apple-darwin }
    runs-on: ${{ matrix.runner }}
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: rustup toolchain install "$RUST" --profile minimal && rustup default "$RUST"
      - run: scripts/package --target ${{ matrix.target }} --out dist
      - uses: actions/upload-artifact@v4
        with:
          name: draco-${{ matrix.target }}
          path: dist/*

  # Each archive runs on the system that it is for.
  try:
    needs: archive
    strategy:
      matrix:
        include:
          - { runner: ubuntu-24.04, target: x86_64-unknown-linux-gnu }
          - { runner: ubuntu-24.04-arm, target: aarch64-unknown-linux-gnu }
          - { runner: windows-2022, target: x86_64-pc-windows-gnu }
          - { runner: macos-15, target: aarch64-apple-darwin }
    runs-on: ${{ matrix.runner }}
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/download-artifact@v4
        with:
          name: draco-${{ matrix.target }}
          path: dist
      - run: scripts/try-archive dist/*

  site:
    needs: test
    runs-on: ubuntu-24.04
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 20
      - run: rustup toolchain install "$RUST" --profile minimal && rustup default "$RUST"
      - run: scripts/package --only site --out dist
      - uses: actions/upload-artifact@v4
        with:
          name: draco-site
          path: dist/*
      - run: unzip -q dist/*.zip && mv draco-*-site site
      - uses: actions/upload-pages-artifact@v3
        with:
          path: site

  release:
    needs: [try, site]
    runs-on: ubuntu-24.04
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v4
        with:
          pattern: draco-*
          merge-multiple: true
      - run: sha256sum draco-* >SHA256SUMS
      - run: gh release create "$GITHUB_REF_NAME" --repo "$GITHUB_REPOSITORY" --generate-notes draco-* SHA256SUMS
        env:
          GH_TOKEN: ${{ github.token }}

  pages:
    needs: release
    runs-on: ubuntu-24.04
    permissions:
      pages: write
      id-token: write
    environment:
      name: github-pages
      url: ${{ steps.deploy.outputs.page_url }}
    steps:
      - id: deploy
        uses: actions/deploy-pages@v4
