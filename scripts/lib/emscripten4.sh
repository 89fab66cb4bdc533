#!/usr/bin/env bash
# Builds the package with Emscripten 4 from conda-forge, or runs the API tests on that build.
# It all stays in build/, so dist/ keeps the build with the user's own emcc.
# Usage: emscripten4.sh build | emscripten4.sh test [OPTIONS OF VITEST]
set -euo pipefail
source "$(dirname "$0")/common.sh"
folder=build/emscripten4

build() {
  install_tool emscripten 4.0.9
  # That package comes with Binaryen 117, which rejects its flags. 121 draws only a warning.
  install_tool binaryen 121
  # An activated SDK would otherwise lend this compiler its own settings and libraries.
  unset EM_CONFIG EM_CACHE
  EM_BINARYEN_ROOT=$PWD/build/tools/binaryen micromamba run --prefix "$PWD/build/tools/emscripten" \
    scripts/lib/build-package.sh $folder/wasm $folder/dist
}

# The tests, and the programs that they start, import "clausal" from the checkout that they are in.
# So they run in a copy of it, whose dist/ is this build. Slow tests of code that no Emscripten
# compiles are left out.
run_tests() {
  local copy=$folder/checkout entry
  rm -rf $copy
  mkdir -p $copy/build
  for entry in *; do
    case $entry in
      build | dist | node_modules) ;;
      *) cp -R "$entry" $copy ;;
    esac
  done
  rm -rf $copy/tests/web $copy/tests/api/compressed.test.js $copy/tests/api/released-types.test.js \
    $copy/tests/api/stopping-command.test.js $copy/tests/api/conquer.test.js
  cp -R $folder/dist $copy
  ln -s "$PWD/build/native" $copy/build/native
  CLAUSAL_DATA=${CLAUSAL_DATA:-$PWD/../shared/data} vitest run --root $copy --project api "$@"
}

action=$1
shift
case $action in
  build) build ;;
  test) run_tests "$@" ;;
  *) fail "unknown action '$action'; use build or test" ;;
esac
