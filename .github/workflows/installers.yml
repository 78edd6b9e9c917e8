# Builds the real installers, installs each as a user would, and has the installed app solve and write a PDF.
name: Installers

on:
  workflow_dispatch:
  push:
    tags: ['v*']

permissions:
  contents: read

jobs:
  installers:
    strategy:
      fail-fast: false
      matrix:
        os: [windows-latest, macos-latest, ubuntu-22.04]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 45
    env:
      # The builds are not signed.
      CSC_IDENTITY_AUTO_DISCOVERY: false
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-node@v4
        with:
          node-version: 24
      - run: npm ci
      - run: npm run package

      - name: Test the installer and the portable app
        if: runner.os == 'Windows'
        shell: pwsh
        run: |
          $folder = Join-Path $env:RUNNER_TEMP 'Stoker'
          Start-Process (Get-Item dist/*-setup.exe) -ArgumentList '/S', "/D=$folder" -Wait
          $apps = @{ installed = "$folder\Stoker.exe"; portable = (Get-Item dist/*-portable.exe).FullName }
          foreach ($kind in $apps.Keys) {
            $pdf = Join-Path $PWD "dist\$kind.pdf"
            $run = Start-Process $apps[$kind] -ArgumentList "--self-test=$pdf" -Wait -PassThru
            if ($run.ExitCode -ne 0 -or -not (Test-Path $pdf)) { throw "The $kind app failed its self-test." }
          }

      - name: Test the disk image
        if: runner.os == 'macOS'
        run: |
          hdiutil attach dist/*.dmg -nobrowse -mountpoint "$RUNNER_TEMP/image"
          ditto "$RUNNER_TEMP/image/Stoker.app" "$RUNNER_TEMP/Stoker.app"
          "$RUNNER_TEMP/Stoker.app/Contents/MacOS/Stoker" --self-test="$PWD/dist/installed.pdf"
          test -s dist/installed.pdf

      - name: Test the AppImage and the archive
        if: runner.os == 'Linux'
        run: |
          APPIMAGE_EXTRACT_AND_RUN=1 xvfb-run -a dist/*.AppImage --self-test="$PWD/dist/appimage.pdf"
          tar -xzf dist/*.tar.gz -C "$RUNNER_TEMP"
          xvfb-run -a "$RUNNER_TEMP"/*/stoker-desktop --self-test="$PWD/dist/archive.pdf"
          test -s dist/appimage.pdf -a -s dist/archive.pdf

      - uses: actions/upload-artifact@v4
        with:
          name: stoker-${{ runner.os }}
          path: |
            dist/*.exe
            dist/*.dmg
            dist/*.AppImage
            dist/*.tar.gz
            dist/*.pdf
