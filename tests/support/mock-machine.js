// A copy of the scripts on a machine of the test's own making, so that nothing is built or installed.

import { execFileSync, spawnSync } from "node:child_process";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { ROOT } from "./data.js";

const words = (text) => text.split(/\s+/);
const REAL = words(`awk bash cat cp dirname env find getconf grep ln mkdir nice rm sed sleep sort
  tail touch xargs`);
const REAL_PATHS = execFileSync("which", REAL, { encoding: "utf8" }).trim().split("\n");
export const TOOLS =
  words(`biome bzip2 cadical ccache chromium clang-format clang-tidy cmake emcc emcmake
  firefox-esr git ninja node npm parallel ps rsync shellcheck tsc vite vitest xz zstd`);

/** The path holds a few of the system's own commands, and mocks that log how they were called. */
export function mockMachine({ system = "Linux", tools = TOOLS } = {}) {
  const home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "clausal scripts-")));
  onTestFinished(() => fs.rmSync(home, { recursive: true }));
  const log = join(home, "calls.log");

  function write(path, content = "") {
    fs.mkdirSync(dirname(join(home, path)), { recursive: true });
    fs.writeFileSync(join(home, path), content, { mode: 0o755 });
  }
  const mockAt = (path, body = "") =>
    write(path, `#!/bin/sh\necho "\${0##*/} $*" >>"${log}"\n${body}\n`);
  const mock = (name, body) => mockAt(`bin/${name}`, body);

  fs.cpSync(join(ROOT, "scripts"), join(home, "checkout/scripts"), { recursive: true });
  write("checkout/node_modules/.package-lock.json");
  for (const tool of tools) mock(tool, tool === "parallel" ? "echo GNU parallel" : "");
  if (system === "Linux") mock("chromium-headless-shell");
  if (system === "Linux") mock("clang++", "echo /");
  mock("uname", `echo ${system}`);
  mock("id", "echo 0");
  mock("c++", '[ "$1" = --version ] || cat >/dev/null');
  for (const path of REAL_PATHS) fs.symlinkSync(path, join(home, "bin", basename(path)));

  /** Returns the exit status, the output, and the calls of mocks during this run. */
  function run(script, args = [], env = {}) {
    fs.writeFileSync(log, "");
    const result = spawnSync(join(home, "checkout/scripts", script), args, {
      encoding: "utf8",
      env: { HOME: home, PATH: join(home, "bin"), ...env },
    });
    return { ...result, calls: fs.readFileSync(log, "utf8") };
  }
  const exists = (path) => fs.existsSync(join(home, path));
  const read = (path) => fs.readFileSync(join(home, path), "utf8");
  return { home, write, read, exists, mock, mockAt, run };
}
