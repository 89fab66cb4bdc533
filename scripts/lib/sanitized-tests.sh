#!/usr/bin/env bash
# Builds and runs the core's tests under ASan and UBSan, with assertions. Arguments go to Catch2.
set -euo pipefail
source "$(dirname "$0")/common.sh"
# Clang compiles these checks in two thirds of the time that GCC takes.
[ ! -e "$(clang++ --print-runtime-dir 2>/dev/null)" ] || export CXX=clang++
cmake -S . -B build/sanitize -G Ninja -DCMAKE_BUILD_TYPE=Sanitize -DCLAUSAL_TESTS=ON -DCLAUSAL_SANITIZE=ON >/dev/null
cmake --build build/sanitize --target core_tests
# The sanitisers make frames ten times as large, and one test nests a formula to the limit.
# shellcheck disable=SC3045 # Bash 3.2 has ulimit -s.
ulimit -s 60000
# Recording thirty frames of each allocation is a tenth of the tests' time.
export ASAN_OPTIONS="${ASAN_OPTIONS:-malloc_context_size=4:quarantine_size_mb=64}"
[ $# = 0 ] || exec build/sanitize/tests/core/core_tests "$@"
# The tests take minutes on one core, so the two halves run side by side.
printf '%s\n' '[random]' '~[random]' | xargs -P 2 -n 1 build/sanitize/tests/core/core_tests
