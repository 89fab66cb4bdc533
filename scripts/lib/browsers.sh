# shellcheck shell=bash
# Sets CHROMIUM and FIREFOX for the tests, unless the user has. A browser that is missing stays unset.

# Prints the first of the arguments that is a command, or a program inside a Mac application.
find_browser() {
  local name place
  for name in "$@"; do
    for place in "" "${HOME:-}/Applications/" /Applications/; do
      command -v "$place$name" && return
    done
  done
  return 1
}

# The headless shell opens a page in much less time than the whole browser.
if found=$(find_browser chromium-headless-shell chromium Chromium.app/Contents/MacOS/Chromium \
  "Google Chrome.app/Contents/MacOS/Google Chrome"); then
  export CHROMIUM="${CHROMIUM:-$found}"
fi
if found=$(find_browser firefox-esr Firefox.app/Contents/MacOS/firefox firefox); then
  export FIREFOX="${FIREFOX:-$found}"
fi
