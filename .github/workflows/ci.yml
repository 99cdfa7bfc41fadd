name: CI

on:
  push:
    branches: [main]
  pull_request:

permissions:
  contents: read

jobs:
  test:
    strategy:
      fail-fast: false
      matrix:
        os: [ubuntu-latest, windows-latest, macos-latest]
    runs-on: ${{ matrix.os }}
    timeout-minutes: 40
    env:
      JSONPATHTOOLS_SUITES: artifacts/suites
    defaults:
      run:
        shell: bash
    steps:
      - uses: actions/checkout@v4
      - uses: actions/setup-dotnet@v4
        with:
          global-json-file: global.json
      - name: Get the public test suites
        run: |
          git clone --config core.autocrlf=false https://github.com/jsonpath-standard/jsonpath-compliance-test-suite "$JSONPATHTOOLS_SUITES/jsonpath-cts"
          git -C "$JSONPATHTOOLS_SUITES/jsonpath-cts" checkout 7be7c1f
          git clone --config core.autocrlf=false https://github.com/json-patch/json-patch-tests "$JSONPATHTOOLS_SUITES/json-patch"
          git -C "$JSONPATHTOOLS_SUITES/json-patch" checkout 2a928f9
          git clone --config core.autocrlf=false https://github.com/jmespath/jmespath.py "$JSONPATHTOOLS_SUITES/jmespath.py"
          git -C "$JSONPATHTOOLS_SUITES/jmespath.py" checkout 2ad18b0
          cp -r "$JSONPATHTOOLS_SUITES/jmespath.py/tests/compliance" "$JSONPATHTOOLS_SUITES/jmespath"
      - name: Lint and test
        run: bash .ci/run
      - name: Package
        run: dotnet tool exec -y PowerShell@7.6.10 -- ./build.ps1 Package
      - uses: actions/upload-artifact@v4
        if: matrix.os == 'ubuntu-latest'
        with:
          name: JsonPathTools
          path: artifacts/package/*.nupkg
