import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createClausal } from "clausal";
import lz from "lz-string";
import { afterAll, expect, test } from "vitest";
import { expectations, ROOT, requireData, unpacked } from "../support/data.js";

const clausal = await createClausal();
afterAll(() => clausal.close());

const command = (input, ...flags) =>
  spawnSync(join(ROOT, "build/native/clausal"), ["sudoku", "-", ...flags], {
    input,
    encoding: "utf8",
  });
const errorOf = (promise) => promise.then(expect.unreachable, (error) => error);
const blank = (size) => Array(size * size).fill(0);
const file = (fields, size = 4) =>
  JSON.stringify({ size, grid: Array(size).fill(Array(size).fill({})), ...fields });
const rulesOf = async (fields) => (await clausal.readSudoku(file(fields))).rules;
const GRID = [..."1234341221434321"].map(Number);

// The grid is  1 2 3 4
//              3 4 1 2
//              2 1 4 3
//              4 3 2 1
test.each([
  ["cage", { cells: [0, 1], value: 3 }, { cells: [0, 6] }],
  ["extra-region", { cells: [0, 1, 4] }, { cells: [0, 6] }],
  ["little-killer", { cells: [1, 6, 11], value: 6 }, { cells: [1, 6, 11], value: 7 }],
  ["sandwich", { cells: [0, 1, 2, 3], value: 5 }, { cells: [4, 5, 6, 7], value: 5 }],
  ["arrow", { cells: [3], lines: [[3, 2, 6]] }, { cells: [3], lines: [[3, 2, 1]] }],
  [
    "arrow",
    { cells: [0, 1], lines: [[1, 5, 10, 11, 15]] },
    { cells: [1, 0], lines: [[1, 5, 10, 11, 15]] },
  ],
  ["region-sum", { cells: [0, 1, 2] }, { cells: [1, 2, 6] }],
  ["region-sum", { cells: [1, 2, 0, 1] }, { cells: [1, 2, 0] }],
  ["thermometer", { cells: [0, 1, 5] }, { cells: [5, 1, 0] }],
  ["between", { cells: [3, 2, 6] }, { cells: [1, 5, 2] }],
  ["whispers", { cells: [0, 4, 9] }, { cells: [0, 4, 9], value: 3 }],
  ["renban", { cells: [1, 0, 4] }, { cells: [0, 1, 5] }],
  ["palindrome", { cells: [0, 1, 6] }, { cells: [0, 1, 2] }],
  ["clone", { cells: [0, 1], lines: [[6, 7]] }, { cells: [0, 1], lines: [[7, 6]] }],
  ["difference", { cells: [0, 4], value: 2 }, { cells: [0, 4] }],
  ["ratio", { cells: [1, 5] }, { cells: [1, 5], value: 3 }],
  ["xv", { cells: [1, 2], value: 5 }, { cells: [1, 2], value: 10 }],
  [
    "quadruple",
    { cells: [5, 6, 9, 10], values: [1, 1, 4] },
    { cells: [0, 1, 4, 5], values: [1, 1] },
  ],
  ["odd", { cells: [0] }, { cells: [1] }],
  ["even", { cells: [1] }, { cells: [0] }],
  ["minimum", { cells: [6] }, { cells: [4] }],
  ["maximum", { cells: [5] }, { cells: [15] }],
  ["allowed-digits", { cells: [0], values: [1, 3] }, { cells: [0], values: [2, 3] }],
])("%s means what it says, is blamed, and survives an export", async (kind, kept, broken) => {
  const puzzle = { size: 4, cells: GRID, rules: [kept, broken].map((rule) => ({ kind, ...rule })) };
  const sound = { ...puzzle, rules: puzzle.rules.slice(0, 1) };
  expect((await clausal.sudokuSolutions(sound)).status).toBe("unique");
  expect(await clausal.sudokuSolutions(puzzle)).toMatchObject({ status: "none", blamedRules: [1] });
  const read = await clausal.readSudoku((await clausal.exportSudoku(sound)).json);
  expect(read).toMatchObject(sound);
  expect(read.ignored).toBeUndefined();
});

test("rules about the whole grid and regions survive an export, at an odd size", async () => {
  const kinds = `rising-diagonal falling-diagonal anti-knight anti-king disjoint-groups
    non-consecutive all-ratios-given all-xv-given`.split(/\s+/);
  const jigsaw = { kind: "jigsaw", values: blank(5).map((_, cell) => (cell % 6) - 1) };
  const rules = [jigsaw, ...kinds.map((kind) => ({ kind }))];
  const { json } = await clausal.exportSudoku({ size: 5, cells: blank(5), rules }, { title: "É" });
  expect(await clausal.readSudoku(json)).toMatchObject({ size: 5, rules, title: "É" });
});

test("clues outside the grid find their cells", async () => {
  expect(
    await rulesOf({
      littlekillersum: [
        { cell: "R4C0", direction: "UR", value: "6.0" },
        { cell: "R0C0", direction: "DR", value: "" },
      ],
      sandwichsum: [{ cell: "R5C2", value: "0" }],
      killercage: [{ cells: ["R1C1", "r1c2"], value: "0" }],
    }),
  ).toMatchObject([
    { kind: "cage", cells: [0, 1] },
    { kind: "little-killer", cells: [8, 5, 2], value: 6 },
    { kind: "sandwich", cells: [13, 9, 5, 1], value: 0 },
  ]);
});

test("a link is read however it has been passed on", async () => {
  // These credits give a payload with a plus sign and a double slash.
  const title = "Übung 🧩  \uffff";
  const json = file({ title, author: "setter 0 ÿþ", odd: [{ cell: "R1C1" }] });
  const payload = lz.compressToBase64(json);
  expect(payload).toMatch(/\/\//);
  expect(payload).toContain("+");
  const link = `https://www.f-puzzles.com/?load=${payload}`;
  for (const text of [
    link,
    payload,
    `Try [this](${link}) today!`,
    link.replaceAll("+", " "),
    link.replaceAll("=", "").replace("load", "load="),
    link.replace(/.{60}/g, "$&\r\n> "),
    link.replace(payload, lz.compressToBase64(`${JSON.stringify(JSON.parse(json), null, 2)}\n`)),
    `\`\`\`json\n${json}\n\`\`\`\n`,
    `https://sudokupad.app/?puzzleid=fpuzzles${encodeURIComponent(payload)}&x=1`,
    `https://sudokupad.app/fpuzzles${payload.replace("//", "/")}`,
  ]) {
    expect(await clausal.readSudoku(text)).toMatchObject({ title, rules: [{ kind: "odd" }] });
  }
  const verdicts = await clausal.sudoku(
    [link, "https://sudokupad.app/a1b2", link.slice(0, 90)].join("\n"),
  );
  expect(verdicts.map(({ status, error }) => error?.code ?? status)).toEqual([
    "multiple",
    "remote-puzzle",
    "damaged-archive",
  ]);
});

test.each([
  ["https://sudokupad.app/fpuzzlesab12cd", "remote-puzzle", /names a puzzle on a server/],
  [`https://sudokupad.app/scl${lz.compressToBase64('{"cells":[]}')}`, "other-format", /own format/],
  [file({ size: 17 }), "bad-grid-shape", /"size" must be from 3 to 16/],
  [file({ size: 5 }), "bad-grid-shape", /"grid" needs 5 rows/],
  [file({ odd: [{ cell: "R1C1" }, { cell: "R5C1" }] }), "bad-rule", /entry 2 of "odd" .* R5C1/],
  [file({ ratio: [{ cells: ["R1C1"] }] }), "bad-rule", /exactly two cells/],
  [file({ odd: [] }).replace("{", '{"odd":[{"cell":"R1C1"}],'), "bad-rule", /stands twice/],
  [`${file({})},"odd":[{"cell":"R1C1"}]}`, "unexpected-token", /malformed/],
  [file({}).slice(0, -5), "unexpected-token", /cut short/],
])("bad input %# is refused with its cause", async (text, code, message) => {
  const error = await errorOf(clausal.sudoku(text));
  expect([error.code, error.message]).toEqual([code, expect.stringMatching(message)]);
});

test.each([
  [{ nabner: [{ lines: [["R1C1", "R1C2"]] }] }, "nabner"],
  [{ line: [{ lines: [["R1C1", "R1C2"]] }] }, "drawn line"],
  [{ cage: [{ cells: ["R1C1"], value: "DR5" }] }, "drawn cage"],
  [{ killercage: [{ cells: ["R1C1"], value: "<3" }] }, 'killercage "<3"'],
  [{ negative: ["difference"] }, 'negative "difference"'],
  [{ ruleset: "Cells a knight's move apart differ." }, '"knight" in the prose'],
  [{ ruleset: "All Xs and Vs are given." }, '"all X and V given" in the prose'],
  [{ ruleset: "Digits may repeat in cages." }, '"repeats in cages" in the prose'],
])("%j never gets a plain verdict", async (fields, name) => {
  expect((await clausal.sudoku(file(fields)))[0].ignored).toEqual([name]);
  const { json } = await clausal.exportSudoku(await clausal.readSudoku(file(fields)));
  expect((await clausal.sudoku(json))[0].ignored).toEqual([name]);
  expect((await clausal.readSudoku(file(fields))).warnings[0].code).toBe("unknown-rule");
  const { stdout, stderr } = command(file(fields));
  expect(stdout).toContain(` multiple (without ${name})\n`);
  expect(stderr).toMatch(/warning at line 1.*for the puzzle without it/);
});

test("a damaged file gets a verdict or an error of its own, and never a crash", async () => {
  const { cells, rules } = await clausal.generateSudoku({
    size: 4,
    scatter: ["arrow", "cage", "sandwich"],
  });
  const tokens = (await clausal.exportSudoku({ size: 4, cells, rules })).json.match(
    /"[^"]*"|\w+|./g,
  );
  const strays = ["null", "[]", "{}", "-1", "1e999", '"R0C9"', '"x"', "true", "[[1]]", "99"];
  for (let at = 0; at < tokens.length; at++) {
    const text = tokens.with(at, strays[at % strays.length]).join("");
    const outcome = await clausal.sudoku(text).catch((error) => error);
    expect(outcome.kind ?? "input", text).toBe("input");
  }
});

test("hints begin with mistakes, respect the player's marks, and finish the puzzle", async () => {
  const { cells, grade } = await clausal.generateSudoku({ grade: "hard", seed: 1 });
  const [solution] = (await clausal.sudokuSolutions({ cells })).solutions;
  const cell = cells.indexOf(0);
  const wrong = (solution[cell] % 9) + 1;
  const mistakesOf = async (work) => (await clausal.sudokuStep({ cells, ...work })).mistakes;
  expect(await mistakesOf({ entries: blank(9).with(cell, wrong) })).toMatchObject([
    { cell, digit: wrong, isEntry: true },
  ]);
  expect(await mistakesOf({ marks: blank(9).with(cell, 1 << (wrong - 1)) })).toMatchObject([
    { cell, digit: solution[cell], isEntry: false },
  ]);

  const play = { cells, entries: blank(9), marks: blank(9) };
  const titles = [];
  for (
    let advice = await clausal.sudokuStep(play);
    !advice.isSolved;
    advice = await clausal.sudokuStep(play)
  ) {
    titles.push(advice.step.title);
    for (const { cell, digit } of advice.step.placed) play.entries[cell] = digit;
    for (const { cell, digit } of advice.step.removed)
      play.marks[cell] = (play.marks[cell] || advice.masks[cell]) & ~(1 << (digit - 1));
  }
  const whole = await clausal.explainSudoku({ cells });
  expect([grade, whole.grade]).toEqual(["hard", "hard"]);
  expect(whole.steps.map(({ title }) => title)).toEqual(titles);
});

test("with several solutions, a digit is a mistake only if none of them has it", async () => {
  const check = (entries) => clausal.checkSudoku({ size: 4, cells: blank(4).with(0, 1), entries });
  for (const digit of [2, 3, 4])
    expect(await check(blank(4).with(1, digit))).toMatchObject({
      status: "multiple",
      mistakes: [],
    });
  expect((await check(blank(4).with(1, 1))).mistakes[0].sentence).toBe(
    "r1c2 and r1c1 are both 1, but no digit may repeat in row 1.",
  );
});

test("a rule that leaves one digit places it, and is named when a digit breaks it", async () => {
  const puzzle = {
    cells: blank(9).with(0, 3),
    rules: [{ kind: "cage", cells: [0, 1], value: 10 }],
  };
  expect((await clausal.sudokuStep(puzzle)).step.move).toBe("Put 7 in r1c2.");
  const { mistakes } = await clausal.checkSudoku({ ...puzzle, entries: blank(9).with(1, 2) });
  expect(mistakes[0].sentence).toMatch(
    /With the 2 in r1c2, the 10 cage at r1c1 cannot be completed/,
  );
});

test("where all dots are given, the generator draws every one", async () => {
  const given = [{ kind: "non-consecutive" }, { kind: "all-ratios-given" }];
  const made = await clausal.generateSudoku({
    size: 6,
    rules: given,
    scatter: ["ratio", "difference"],
  });
  expect(made.rules).toEqual(
    expect.arrayContaining(given.map((rule) => expect.objectContaining(rule))),
  );
  expect((await clausal.sudokuSolutions({ size: 6, ...made })).status).toBe("unique");
});

test("the command explains a puzzle in the words of its rules", () => {
  const puzzle = file({ killercage: [{ cells: ["R1C1", "R1C2"], value: "3" }] });
  expect(command(puzzle, "--explain").stdout.split("\n")[1]).toBe(
    "1. Cage. The digits in the 3 cage add up to 3, and do not repeat. With the " +
      "candidates that are left, r1c1 and r1c2 can only be (1, 2), in some order. That leaves only " +
      "1 or 2 for r1c1 and r1c2. Remove 3 and 4 from r1c1 and r1c2.",
  );
  expect(JSON.parse(command("123.341221434321", "--explain", "--json").stdout)).toMatchObject({
    status: "unique",
    grade: "easy",
    steps: [{ technique: "naked-single", placed: [{ cell: 3, digit: 4 }], removed: [] }],
  });
});

test("published puzzles get their own solutions, or a warning", async (context) => {
  requireData(context);
  const folder = unpacked("puzzles");
  for (const [name, due, solution, peerMs] of expectations(folder)) {
    if (Number(peerMs) > 110) continue;
    const text = readFileSync(join(folder, name));
    if (due === "warning") {
      expect((await clausal.readSudoku(text)).ignored, name).toBeDefined();
    } else {
      const [verdict] = await clausal.sudoku(text);
      expect([verdict.status, verdict.solution, verdict.ignored], name).toEqual([
        due,
        solution,
        undefined,
      ]);
    }
  }
});

test("the first puzzles of top95 need no search", async (context) => {
  requireData(context);
  const lines = readFileSync(join(unpacked("sudoku"), "lists/top95.txt"), "utf8").split("\n");
  const verdicts = await clausal.sudoku(lines.slice(0, 30).join("\n"), { explain: true });
  const used = new Set(verdicts.flatMap(({ steps }) => steps.map(({ technique }) => technique)));
  expect(used).not.toContain("search");
  for (const name of ["claiming", "hidden-pair", "xy-wing", "colouring", "forcing-net"])
    expect(used).toContain(name);
});
