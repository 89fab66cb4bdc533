# shellcheck shell=bash
# Sourced by every script: moves to the project's root and defines the shared helpers.
# shellcheck disable=SC3028,SC3054 # Bash 3.2 has BASH_SOURCE.
cd "$(dirname "${BASH_SOURCE[0]}")/../.." || exit
export PATH="$PWD/build/node/node_modules/.bin:$PWD/node_modules/.bin:$PATH"

step() { printf '== %s\n' "$*" >&2; }
fail() {
  printf 'error: %s\n' "$*" >&2
  exit 1
}
has() { command -v "$1" >/dev/null; }
is_mac() { [ "$(uname -s)" = Darwin ]; }
processors() { getconf _NPROCESSORS_ONLN; }

# Usage: install_tool NAME VERSION
# For the programs that must be newer than Debian's.
install_tool() {
  local prefix="$PWD/build/tools/$1"
  [ ! -e "$prefix/installed-$2" ] || return 0
  step "Installing $1 $2 into build/tools"
  rm -rf "$prefix"
  micromamba create --yes --quiet --prefix "$prefix" --override-channels --channel conda-forge "$1=$2"
  touch "$prefix/installed-$2"
}

# Homebrew does not link LLVM into its own bin folder. It goes last, so that Apple's compiler stays.
homebrew=
if is_mac && has brew; then
  homebrew=$(brew --prefix)
  PATH=$PATH:$homebrew/opt/llvm/bin
fi
