# Builds and tests on three systems. A tag such as v1.2.0 also gets a release with the
# packages and the web folder.
#
# The published benchmark files are not in the repository, and tests that need them fail
# while CI is set. It is unset here, so they skip: before a release, run "CI=1 .ci/run"
# on a machine that has the files.
name: Build

on: [push, pull_request]

permissions:
  contents: read

defaults:
  run:
    shell: bash

jobs:
  linux:
    runs-on: ubuntu-latest
    timeout-minutes: 120
    container:
      image: golang:1.26-bookworm # the packages need a C library as new as this one
      options: --init
    steps:
      - uses: actions/checkout@v5
      - name: Let Go read the revision
        run: git config --global --add safe.directory "$GITHUB_WORKSPACE"
      - name: Lint, build and test, without the published files
        run: |
          echo "::notice::Tests on published benchmark files are skipped, and with them most tests of the real window."
          env -u CI .ci/run
      - name: Package
        if: github.ref_type == 'tag'
        run: |
          version=${GITHUB_REF_NAME#v}
          if ! grep -qxF "Version = \"$version\"" FyneApp.toml; then
            echo "::error::The tag $GITHUB_REF_NAME is not the version in FyneApp.toml."
            exit 1
          fi
          make package web
          cd dist
          zip -qr "shoplab-$version-web.zip" web
      - uses: actions/upload-artifact@v6
        if: github.ref_type == 'tag'
        with:
          name: linux
          path: dist/shoplab*
          if-no-files-found: error

  windows:
    runs-on: windows-latest
    timeout-minutes: 120
    env:
      CGO_ENABLED: 1
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-go@v6
        with:
          go-version: 1.26.x
      - run: go build ./...
      - name: Test, without the published files or the real window
        run: env -u CI go test -timeout 60m ./...

  macos:
    runs-on: macos-latest
    timeout-minutes: 120
    steps:
      - uses: actions/checkout@v5
      - uses: actions/setup-go@v6
        with:
          go-version: 1.26.x
      - name: Test, without the published files or the real window
        run: env -u CI go test -timeout 60m ./...
      - run: make package
      - name: Check the bundle
        run: |
          .ci/check-bundle dist/Shoplab.app
          codesign --verify --strict dist/Shoplab.app
          dist/Shoplab.app/Contents/MacOS/shoplab --version
      - uses: actions/upload-artifact@v6
        if: github.ref_type == 'tag'
        with:
          name: macos
          path: dist/shoplab-*.zip
          if-no-files-found: error

  release:
    if: github.ref_type == 'tag'
    needs: [linux, windows, macos]
    runs-on: ubuntu-latest
    permissions:
      contents: write
    env:
      GH_TOKEN: ${{ github.token }}
      GH_REPO: ${{ github.repository }}
    steps:
      - uses: actions/download-artifact@v7
        with:
          path: dist
          merge-multiple: true
      - name: Attach the packages and the web folder
        run: |
          gh release view "$GITHUB_REF_NAME" >/dev/null ||
            gh release create "$GITHUB_REF_NAME" --verify-tag --title "Shoplab ${GITHUB_REF_NAME#v}" --generate-notes
          gh release upload "$GITHUB_REF_NAME" --clobber dist/*
