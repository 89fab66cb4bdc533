// IPASIR, as a program in C gets it from an installation.

import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { ROOT } from "../support/data.js";

const SOURCES = join(ROOT, "tests/ipasir");
const CADICAL = process.env.CLAUSAL_CADICAL ?? join(ROOT, "build/tools/cadical");
const scratch = mkdtempSync(join(tmpdir(), "clausal-ipasir-"));
const prefix = join(scratch, "prefix");
const run = (program, ...args) =>
  execFileSync(program, args, { cwd: scratch, encoding: "utf8", stdio: "pipe" });

beforeAll(() => {
  run("cmake", "--install", join(ROOT, "build/native"), "--prefix", prefix);
});
afterAll(() => rmSync(scratch, { recursive: true }));

test("a project in C alone links clausal::ipasir, which agrees with brute force", () => {
  run("cmake", "-S", SOURCES, "-B", "ours", "-G", "Ninja", `-DCMAKE_PREFIX_PATH=${prefix}`);
  run("cmake", "--build", "ours");
  expect(run("ours/ipasir_test")).toMatch(/^clausal-\d+\.\d+\.\d+\n$/);
});

test("the docs' example is strict C89 with the header, and needs only the one archive", () => {
  const [, source] = readFileSync(join(ROOT, "docs/ipasir.md"), "utf8").match(/```c\n(.*?)```/s);
  writeFileSync(join(scratch, "main.c"), source);
  const runtime = process.platform === "darwin" ? "-lc++" : "-lstdc++";
  const strict = ["-std=c89", "-pedantic-errors", "-Wstrict-prototypes", "-Werror"];
  const paths = ["-Iprefix/include/clausal", "-Lprefix/lib", "-Lprefix/lib64"];
  run("cc", ...strict, "main.c", ...paths, "-lclausal_ipasir", runtime, "-lm", "-o", "example");
  expect(run("./example")).toBe("10 2\n20 1\n");
});

test("CaDiCaL passes the same tests", (context) => {
  const library = join(CADICAL, "lib");
  context.skip(!existsSync(library), "CaDiCaL's library is absent; set CLAUSAL_CADICAL");
  const paths = [`-I${CADICAL}/include`, `-L${library}`, `-Wl,-rpath,${library}`];
  run("cc", join(SOURCES, "ipasir_test.c"), ...paths, "-lcadical", "-o", "theirs");
  expect(run("./theirs")).toMatch(/^cadical-/m);
});
