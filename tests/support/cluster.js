// A folder in which `clausal conquer` runs with the real GNU parallel, and with jobs and a host of
// the test's own making.

import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { ROOT } from "./data.js";

export const COMMAND = join(ROOT, "build/native/clausal");

/** An orphan that nobody reaps stays in the table, as a zombie. */
export function isRunning(id) {
  const table = execFileSync("ps", ["-A", "-o", "pid=", "-o", "stat="], { encoding: "utf8" });
  return new RegExp(`^ *${id} +[^Z ]`, "m").test(table);
}

export function cluster(formula, { state = "state", depth = 2 } = {}) {
  const home = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "clausal-conquer-")));
  const runs = [];
  onTestFinished(async () => {
    for (const { child } of runs) child.kill();
    await Promise.all(runs.map(({ ended }) => ended));
    fs.rmSync(home, { recursive: true });
  });
  const path = (name) => join(home, name);
  const read = (name) => (fs.existsSync(path(name)) ? fs.readFileSync(path(name), "utf8") : "");
  const lines = (name) => read(name).split("\n").slice(0, -1);
  function write(name, content) {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), content, { mode: 0o755 });
    return path(name);
  }
  const file = write(`${state}.cnf`, formula);

  /**
   * `job` is shell code that runs before each job's solver, with the cube's number in $PARALLEL_SEQ.
   * The run leads a process group. It has `ended` once nothing holds its output open.
   */
  function start({ flags = [], parallel = [], job, env = {} } = {}) {
    const script = `#!/bin/sh\nsolve() { "$REAL" "$@"; }\n${job}\nsolve "$@"\n`;
    const child = spawn(
      COMMAND,
      ["conquer", file, `--depth=${depth}`, "--state", state, ...flags, "--", "-j2", ...parallel],
      {
        cwd: home,
        detached: true,
        env: {
          PATH: process.env.PATH,
          HOME: home,
          SHELL: "/bin/sh",
          REAL: COMMAND,
          ...(job && { CLAUSAL_PROGRAM: write(`job-${runs.length}`, script) }),
          ...env,
        },
      },
    );
    const output = { stdout: "", stderr: "" };
    for (const name of Object.keys(output))
      child[name].on("data", (data) => {
        output[name] += data;
      });
    runs.push({ child, ended: once(child, "close").then(([status]) => ({ status, ...output })) });
    return runs.at(-1);
  }

  /** Options of parallel for a host that is the folder `host`, with `clausal` on its path. */
  function mockHost() {
    write("host/bin/clausal", `#!/bin/sh\necho "$2" >>~/jobs\nexec "${COMMAND}" "$@"\n`);
    write(
      "mock-ssh",
      `#!/bin/sh
       shift
       [ "$1" != -- ] || shift
       cd "${home}/host" && exec env -i HOME="$PWD" SHELL=/bin/sh PATH="$PWD/bin:$PATH" sh -c "$*"`,
    );
    return ["--ssh", "./mock-ssh", "--sshlogin", "2/host.invalid"];
  }

  return { path, read, lines, write, start, mockHost, run: (how) => start(how).ended };
}
