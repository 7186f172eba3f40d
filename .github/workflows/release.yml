# Builds every installer. A tag such as v1.2.0 also gathers them in a draft release.
name: Release

on:
  push:
    tags: ["v*"]
  workflow_dispatch:

permissions:
  contents: read

jobs:
  build:
    name: ${{ matrix.name }}
    runs-on: ${{ matrix.runner }}
    container: ${{ matrix.container }}
    timeout-minutes: 90
    strategy:
      fail-fast: false
      matrix:
        include:
          - { name: windows, runner: windows-latest, kinds: nsis }
          - { name: macos-apple-silicon, runner: macos-26, kinds: dmg }
          - { name: macos-intel, runner: macos-26-intel, kinds: dmg }
          # A build runs only where glibc is at least as new as its builder's. The container has 2.35, whatever the
          # runner has, and is the oldest Ubuntu with WebKitGTK 4.1.
          - { name: linux, runner: ubuntu-latest, container: "ubuntu:22.04", kinds: deb rpm }
          - { name: appimage, runner: ubuntu-latest, container: "ubuntu:22.04", kinds: appimage }
          - { name: android, runner: ubuntu-latest, kinds: android }
          - { name: ios, runner: macos-26, kinds: ios }
    defaults:
      run:
        shell: bash
    steps:
      - name: Give the container what a runner has
        if: matrix.container
        env:
          DEBIAN_FRONTEND: noninteractive
        run: |
          apt-get update && apt-get install -y --no-install-recommends ca-certificates curl git
          curl --proto =https --fail --silent --show-error https://sh.rustup.rs | sh -s -- -y --default-toolchain none
          echo "$HOME/.cargo/bin" >> "$GITHUB_PATH"
      - uses: actions/checkout@v5
        with:
          persist-credentials: false
      - uses: actions/setup-node@v5
        with:
          node-version: 22
      - name: Install Rust
        run: rustup toolchain install stable --profile minimal --no-self-update && rustup default stable

      - name: Install what an AppImage is made with
        if: matrix.name == 'appimage'
        run: DEBIAN_FRONTEND=noninteractive apt-get install -y file librsvg2-dev patchelf xdg-utils
      - name: Point to Android's tools
        if: matrix.name == 'android'
        run: |
          echo "JAVA_HOME=$JAVA_HOME_17_X64" >> "$GITHUB_ENV"
          echo "NDK_HOME=$ANDROID_NDK_LATEST_HOME" >> "$GITHUB_ENV"

      - name: Build
        run: npm run package -- ${{ matrix.kinds }}

      - name: Sign the APK
        if: matrix.name == 'android'
        working-directory: dist/installers
        env:
          KEYSTORE: ${{ secrets.ANDROID_KEYSTORE }}
          KEYSTORE_PASSWORD: ${{ secrets.ANDROID_KEYSTORE_PASSWORD }}
        run: |
          if [ -z "$KEYSTORE" ]; then
            echo "::warning::The secret ANDROID_KEYSTORE is not set, so the APK is unsigned and cannot be installed yet."
            exit 0
          fi
          base64 --decode <<< "$KEYSTORE" > "$RUNNER_TEMP/keystore"
          apksigner=$(find "$ANDROID_HOME/build-tools" -name apksigner | sort --version-sort | tail -n 1)
          for apk in *-unsigned.apk; do
            "$apksigner" sign --ks "$RUNNER_TEMP/keystore" --ks-pass env:KEYSTORE_PASSWORD \
              --v4-signing-enabled false --out "${apk%-unsigned.apk}.apk" "$apk"
            rm "$apk"
          done

      - uses: actions/upload-artifact@v7
        with:
          name: ${{ matrix.name }}
          path: dist/installers
          if-no-files-found: error

  release:
    # It takes whichever installers were built, so that one system's failure holds back no other.
    if: ${{ !cancelled() && github.ref_type == 'tag' }}
    needs: build
    runs-on: ubuntu-latest
    permissions:
      contents: write
    steps:
      - uses: actions/download-artifact@v8
        with:
          merge-multiple: true
      - name: Warn of missing installers
        if: needs.build.result != 'success'
        run: echo "::warning::A build failed, so the draft lacks its installer. Re-run the failed jobs to add it."
      - name: Draft the release, or add to the draft
        env:
          GH_TOKEN: ${{ github.token }}
          GH_REPO: ${{ github.repository }}
        run: |
          sha256sum -- * > "$RUNNER_TEMP/SHA256SUMS"
          gh release view "$GITHUB_REF_NAME" || gh release create "$GITHUB_REF_NAME" --draft --generate-notes
          gh release upload "$GITHUB_REF_NAME" --clobber ./* "$RUNNER_TEMP/SHA256SUMS"
