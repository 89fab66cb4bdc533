#!/usr/bin/env bash
# Builds the npm package's files with the emcc that is on the path.
# Usage: build-package.sh CMAKE_FOLDER DIST_FOLDER
# With CLAUSAL_QUICK=ON, the build is quicker and its result slower and larger.
set -euo pipefail
source "$(dirname "$0")/common.sh"
folder=$1 dist=$2

# Debian's Emscripten needs Debian's acorn, and Node looks there only if it is Debian's own too.
export NODE_PATH=${NODE_PATH:+$NODE_PATH:}/usr/share/nodejs

# With a compiler cache, checkouts in different folders can then share their objects.
export CCACHE_BASEDIR="$PWD"

# CMake keeps the first compiler that a folder has seen. The SDK changes version under one path.
compiler="$(command -v emcc): $(emcc --version | sed -n 1p)"
echo "$compiler"
if [ "$compiler" != "$(cat "$folder/compiler.txt" 2>/dev/null)" ]; then
  rm -rf "$folder"
  mkdir -p "$folder"
  echo "$compiler" >"$folder/compiler.txt"
fi

emcmake cmake -S . -B "$folder" -G Ninja -DCLAUSAL_QUICK="${CLAUSAL_QUICK:-OFF}" --log-level=WARNING >/dev/null
cmake --build "$folder"
rm -rf "$dist"
tsc -p wasm --outDir "$dist"
node scripts/lib/bundle-decoders.js "$dist"
for module in core lean; do cp "$folder/$module.js" "$folder/$module.wasm" "$dist"; done
