import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { mockMachine } from "../support/mock-machine.js";

/** A machine whose "builds" leave the version of their emcc in each WebAssembly file. */
function builder({ micromamba = false } = {}) {
  const machine = mockMachine();
  machine.mock("emcc", 'echo "emcc $VERSION"');
  machine.mock(
    "emcmake",
    'for file in core.js core.wasm lean.js lean.wasm; do [ -e "$5/$file" ] || emcc >"$5/$file"; done',
  );
  machine.mock("tsc", 'mkdir "$4"');
  machine.mockAt("checkout/scripts/lint");
  machine.mockAt("checkout/build/threads/tests/core/thread_tests");
  machine.mockAt("checkout/build/native/tests/core/core_tests");
  machine.mockAt("checkout/scripts/lib/sanitized-tests.sh");
  if (micromamba) {
    machine.mock(
      "micromamba",
      'if [ "$1" = create ]; then mkdir -p "$5"; else shift 3; VERSION=4 "$@"; fi',
    );
  }
  return machine;
}

test.each([
  [["cores"], /^error: unknown part 'cores'; use lint, core, /],
  [["core", "api", "--", "x"], /exactly one part/],
  [["--", "x"], /exactly one part/],
  [["lint", "--", "x"], /lint takes no filter/],
  [["core", "emscripten4"], /not tested with Emscripten 4, as micromamba is missing/],
])("scripts/test %j is refused before any work", (args, message) => {
  const { status, stderr, calls } = builder().run("test", args);
  expect([status, calls]).toEqual([1, "uname -s\n"]);
  expect(stderr).toMatch(message);
});

test.each([
  ["lint", []],
  ["core", ["core_tests"]],
  ["sanitized", []],
  ["threads", ["thread_tests"]],
  ["api", ["clausal", "build/wasm"]],
  ["browser", ["build/wasm", "web"]],
  ["install", ["clausal", "build/wasm", "web"]],
  ["scripts", []],
  ["emscripten4", ["clausal", "build/emscripten4/wasm"]],
])("the part %s is in the help, and builds only %j", (part, expected) => {
  const machine = builder({ micromamba: true });
  expect(machine.run("test", ["--help"]).stdout).toContain(`\n  ${part} `);
  const { status, calls } = machine.run("test", [part]);
  const built = calls.matchAll(/^(?:cmake --build (?:.* --target )?|vite build )(\S+)/gm);
  expect([status, [...built].map(([, name]) => name)]).toEqual([0, expected]);
});

test("a filter reaches its runner word for word", () => {
  const machine = builder();
  for (const path of ["bin/vitest", "checkout/build/native/tests/core/core_tests"])
    machine.mockAt(path, 'printf "<%s>" "$@"');
  expect(machine.run("test", ["core", "--", "a b*"]).stdout).toBe("<a b*>");
  expect(machine.run("test", ["api", "--", "-t", "a b"]).stdout).toContain("<api><-t><a b>");
});

test("another emcc starts the build afresh, and the same one does not", () => {
  const machine = builder();
  const build = (VERSION) => {
    machine.run("build", ["package"], { VERSION });
    return machine.read("checkout/dist/lean.wasm");
  };
  expect(build("3")).toBe("emcc 3\n");
  machine.write("checkout/build/wasm/object.o");
  build("3");
  expect(machine.exists("checkout/build/wasm/object.o")).toBe(true);
  expect(build("4")).toBe("emcc 4\n");
});

test("with micromamba, the API tests also run on Emscripten 4, and dist/ is left alone", () => {
  const machine = builder({ micromamba: true });
  machine.mock("vitest", 'if [ "$2" = --root ]; then cd "$3"; fi; echo "on $(cat dist/lean.wasm)"');
  const { status, stdout, stderr } = machine.run("test", [], { VERSION: "3" });
  expect([status, stdout.match(/^on .*/gm)]).toEqual([0, ["on emcc 4", "on emcc 3"]]);
  expect(stderr).not.toContain("not tested");
});

test("without micromamba, the rest runs and the last line says what did not", () => {
  const { status, stderr, calls } = builder().run("test");
  expect(status).toBe(0);
  for (const runner of ["lint", "sanitized-tests.sh", "vitest"])
    expect(calls).toContain(`\n${runner} `);
  expect(stderr).toMatch(/not tested with Emscripten 4, as micromamba is missing\n$/);
});

test.each(["checkout/scripts/lib/sanitized-tests.sh", "bin/micromamba"])(
  "a failure in the background, of %s, fails the run and shows its log",
  (path) => {
    const machine = builder({ micromamba: true });
    machine.mockAt(path, "echo the cause; exit 3");
    const { status, stdout } = machine.run("test");
    expect(status).toBe(1);
    expect(stdout).toContain("the cause");
  },
);

test("a failure in the foreground ends the work in the background", async () => {
  const machine = builder();
  machine.mockAt("checkout/scripts/lib/sanitized-tests.sh", "echo $$ >build/pid; exec sleep 50");
  machine.mockAt("checkout/scripts/lint", "until [ -s build/pid ]; do sleep 0.1; done; exit 1");
  expect(machine.run("test").status).toBe(1);
  const background = Number(machine.read("checkout/build/pid"));
  await expect.poll(() => isRunning(background)).toBe(false);
});

/** A process that has ended can stay listed, as a zombie, in a container without an init. */
function isRunning(id) {
  return /^\s*[^Z\s]/.test(spawnSync("ps", ["-o", "stat=", "-p", id], { encoding: "utf8" }).stdout);
}
