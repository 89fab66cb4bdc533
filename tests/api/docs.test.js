import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/data.js";

function blocks(file, language) {
  const parts = readFileSync(join(ROOT, file), "utf8").split("```");
  const found = parts.filter((part, place) => place % 2 === 1 && part.startsWith(`${language}\n`));
  expect(found).not.toEqual([]);
  return found.map((part) => part.slice(language.length + 1));
}

const output = (program, args, input) =>
  execFileSync(program, args, {
    cwd: ROOT,
    encoding: "utf8",
    input,
    env: { ...process.env, FORCE_COLOR: "0" },
  });

test.each([
  "README.md",
  "docs/api.md",
  "docs/cubes.md",
  "docs/queens.md",
  "docs/sudoku.md",
  "docs/threads.md",
  "docs/workbench.md",
])("the examples in %s print what their comments say", (file) => {
  for (const code of blocks(file, "js")) {
    const promised = [...code.matchAll(/\/\/ (.*)/g)].map(([, line]) => `${line}\n`).join("");
    expect(output(process.execPath, ["--input-type=module", "-e", code])).toBe(promised);
  }
});

test("the sample inputs in the docs are read as the docs say", () => {
  const command = (input, ...args) => output("build/native/clausal", [...args, "-"], input);
  const [formulas, sentences] = blocks("docs/language.md", "");
  expect(command(formulas, "ask")).toMatch(/^yes\noptimum: 0\n/);
  expect(command(sentences, "ask", "--first-order")).toMatch(/^model of size 2\n/);
  expect(command(blocks("docs/problems.md", "")[0], "packages")).toBe("app 2.0\nshim 1\n");
  for (const input of blocks("docs/formats.md", ""))
    expect(command(input, "encode", "--strict")).toMatch(/^p cnf [1-9]/m);
});
