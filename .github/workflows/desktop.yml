name: Desktop

on:
  push:
    branches: [main]
    tags: ['v*']
  pull_request:
  workflow_dispatch:

permissions:
  contents: read

env:
  # The browser specs fail, rather than fall back on Chromium, if Electron cannot start.
  REQUIRE_ELECTRON: '1'

jobs:
  test:
    name: All tests, with the browser specs in Electron
    runs-on: ubuntu-latest
    # The tests use Debian's compiler, simulator, bootloaders and Chromium.
    container:
      image: node:22-bookworm
      options: --init --shm-size=2g
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - run: apt-get update && apt-get install -y --no-install-recommends xvfb xauth libgtk-3-0
      - run: npm ci
      - run: node node_modules/electron/install.js
      - run: xvfb-run --auto-servernum --server-args='-screen 0 1920x1200x24' npm test

  package:
    name: Package on ${{ matrix.os }}
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 22
          cache: npm
      - run: npm ci
      - name: Open, edit and save in Electron
        if: runner.os != 'Linux'
        shell: bash
        run: |
          node node_modules/electron/install.js
          npx vitest run --project browser tests/browser/either-shell.spec.ts
      - run: npm run package
        env:
          CSC_IDENTITY_AUTO_DISCOVERY: 'false'
      - uses: actions/upload-artifact@v4
        with:
          name: clockwright-${{ runner.os }}
          if-no-files-found: error
          path: |
            release/*.exe
            release/*.dmg
            release/*.AppImage
            release/*.deb
      - name: Install Arduino's avr-gcc 7.3, as a builder's first flash does
        if: runner.os != 'Linux'
        shell: bash
        run: |
          if [ "$RUNNER_OS" = macOS ] && ! arch -x86_64 true; then
            softwareupdate --install-rosetta --agree-to-license
          fi
          node dist/node/cli.js new word-de "$RUNNER_TEMP/first.clock.json"
          node dist/node/cli.js build "$RUNNER_TEMP/first.clock.json" -o "$RUNNER_TEMP/first.hex"
          node dist/node/cli.js compiler --json | jq --exit-status '.version == "7.3.0"'
      - name: Prove every starter with it
        if: runner.os != 'Linux'
        shell: bash
        run: |
          failed=
          for starter in assets/starters/*.clock.json; do
            echo "$starter"
            node dist/node/cli.js prove "$starter" --no-install || failed="$failed $starter"
          done
          if [ -n "$failed" ]; then
            echo "::error::Not proven:$failed"
            exit 1
          fi
