import { existsSync } from "node:fs";
import { expect, test } from "vitest";
import { mockMachine, TOOLS } from "../support/mock-machine.js";

const without = (...names) => TOOLS.filter((tool) => !names.includes(tool));
const BROWSERS = ["Chromium", "Google Chrome", "Firefox"];

/** A Mac with Apple's compiler, which has zlib and bzip2 and finds other headers only where -I points. */
function mac(tools) {
  const machine = mockMachine({ system: "Darwin", tools });
  machine.mock("brew", `echo "${machine.home}/homebrew"`);
  machine.mock(
    "c++",
    `[ "$1" != --version ] || exit 0
     header=$(sed 's/.*<//; s/>//')
     [ "$header" = zlib.h ] || [ "$header" = bzlib.h ] || [ -e "\${2#-I}/$header" ]`,
  );
  return machine;
}

function addLibraries(machine) {
  for (const header of [
    "nlohmann/json_fwd.hpp",
    "CLI/Version.hpp",
    "catch2/catch_version.hpp",
    "lzma.h",
    "zstd.h",
  ])
    machine.write(`homebrew/include/${header}`);
}

test("a bare Mac is told Homebrew's packages, and nothing is installed", () => {
  const { status, stderr, calls } = mac(["git", "bzip2", "chromium", "firefox-esr"]).run("setup", [
    "build",
    "test",
  ]);
  expect(status).toBe(1);
  expect(stderr).toContain(
    "\n  brew install cmake ninja node emscripten nlohmann-json cli11 xz zstd llvm shellcheck catch2 cadical parallel rsync\n",
  );
  expect(calls.match(/^brew .*/gm)).toEqual(["brew --prefix"]);
});

test("a Mac without browsers is told the casks", (context) => {
  context.skip(
    BROWSERS.some((name) => existsSync(`/Applications/${name}.app`)),
    "this machine has a browser in /Applications",
  );
  const machine = mac(without("chromium", "firefox-esr"));
  addLibraries(machine);
  const { status, stderr } = machine.run("setup", ["test"]);
  expect([status, stderr.match(/brew install.*/g)]).toEqual([
    1,
    ["brew install --cask google-chrome firefox"],
  ]);
});

test("a Mac without the compiler is told how to get it", () => {
  const machine = mac(TOOLS);
  machine.mock("c++", "exit 1");
  const { status, stderr } = machine.run("setup");
  expect(status).toBe(1);
  expect(stderr).toContain("xcode-select --install");
});

test("a Mac's keg-only LLVM, Catch2 3 and applications are found, and reach the tests", () => {
  const machine = mac(without("clang-format", "clang-tidy", "chromium", "firefox-esr"));
  addLibraries(machine);
  const chromium = "Applications/Chromium.app/Contents/MacOS/Chromium";
  const firefox = "Applications/Firefox.app/Contents/MacOS/firefox";
  const llvm = ["clang-format", "clang-tidy"].map((name) => `homebrew/opt/llvm/bin/${name}`);
  for (const path of [chromium, firefox, ...llvm]) machine.mockAt(path);
  machine.mock("vitest", 'echo "$CHROMIUM|$FIREFOX"');

  const { status, stdout } = machine.run("test", ["scripts"]);
  expect([status, stdout]).toEqual([0, `${machine.home}/${chromium}|${machine.home}/${firefox}\n`]);
  expect(machine.run("test", ["scripts"], { CHROMIUM: "mine" }).stdout).toMatch(/^mine\|/);
});

test("a Mac is told what the benchmarks and the fuzzer need", () => {
  const { stderr } = mac(TOOLS).run("setup", ["bench", "fuzz"]);
  expect(stderr).toContain("brew install minisat clingo picosat gnu-time coreutils llvm\n");
  expect(stderr).toContain("Homebrew has no minisat+");
});

test("apt installs only what is missing, and other systems get the list", () => {
  const machine = mockMachine({ tools: without("ninja", "shellcheck") });
  const refused = machine.run("setup", ["build", "test"]);
  expect([refused.status, refused.stderr]).toEqual([
    1,
    "error: please install the equivalents of Debian's ninja-build shellcheck\n",
  ]);

  machine.mock("apt-get");
  const { status, calls } = machine.run("setup", ["build", "test"]);
  expect(status).toBe(0);
  expect(calls).toContain("apt-get install -y -qq ninja-build shellcheck\n");
});

test("apt installs GNU parallel where the program of that name is another", () => {
  const machine = mockMachine();
  machine.mock("parallel", "echo 'parallel [OPTIONS] command -- arguments'");
  machine.mock("apt-get");
  expect(machine.run("setup", ["test"]).calls).toContain("apt-get install -y -qq parallel\n");
});

test("apt installs the libraries for compressed files", () => {
  const machine = mockMachine();
  machine.mock("c++", `[ "$1" = --version ] || ! grep -q -e bzlib.h -e lzma.h -e zstd.h`);
  machine.mock("apt-get");
  expect(machine.run("setup").calls).toContain(
    "apt-get install -y -qq libbz2-dev liblzma-dev libzstd-dev\n",
  );
});
