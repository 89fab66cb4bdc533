import { readFileSync } from "node:fs";
import { createClausal } from "clausal";
import * as v from "valibot";
import { expect, test } from "vitest";
import { boxesOf } from "../../web/src/boards/sudoku/geometry.ts";
import {
  isOfWholeGrid,
  kindOf,
  orderOf,
  RULE_KINDS,
} from "../../web/src/boards/sudoku/rules/index.ts";
import { numbersIn, recall, rulesFrom, withRules } from "../../web/src/sudoku/edit/rule-edits.ts";
import { puzzleIn } from "../../web/src/sudoku/puzzles/from-file.ts";
import { blankCells, fromVersion1, noWork, schema } from "../../web/src/sudoku/stored.ts";

const clausal = await createClausal();
const BLANK = blankCells(4);
const draw = (kind, cells, numbers = [], rules = [], edited = undefined) =>
  rulesFrom(kindOf({ kind }), { size: 4, rules }, { cells, numbers, edited });

const LINES = ["thermometer", "palindrome", "between", "renban", "whispers", "region-sum"];
const DRAWINGS = [
  ...LINES.map((kind) => [kind, [5, 0, 1], [], { cells: [5, 0, 1] }]),
  ...["odd", "even", "minimum", "maximum"].map((kind) => [kind, [6], [], { cells: [6] }]),
  ["cage", [1, 0], [5], { cells: [0, 1], value: 5 }],
  ["extra-region", [5, 6, 9, 10], [], { cells: [5, 6, 9, 10] }],
  ["difference", [4, 0], [], { cells: [0, 4] }],
  ["ratio", [0, 1], [3], { cells: [0, 1], value: 3 }],
  ["xv", [0, 1], [], { cells: [0, 1], value: 10 }],
  ["quadruple", [6, 1], [1, 1, 2], { cells: [1, 2, 5, 6], values: [1, 1, 2] }],
  ["clone", [0, 1, 10, 11], [], { cells: [0, 1], lines: [[10, 11]] }],
  ["arrow", [0, 1, 6, 7], [2], { cells: [0, 1], lines: [[1, 6, 7]] }],
  ["little-killer", [1, 6], [7], { cells: [1, 6, 11], value: 7 }],
  ["little-killer", [3], [2], { cells: [3], value: 2 }],
  ["sandwich", [13, 9], [0], { cells: [13, 9, 5, 1], value: 0 }],
  ["allowed-digits", [2], [1, 3, 1], { cells: [2], values: [1, 3] }],
];

test.each(DRAWINGS)(
  "%s is drawn on %j, and picked up unchanged",
  async (kind, cells, numbers, fields) => {
    const [rule] = draw(kind, cells, numbers);
    expect(rule).toEqual({ kind, ...fields });
    expect((await clausal.describeSudoku({ size: 4, rules: [rule] })).rules).toHaveLength(1);
    const again = recall(rule);
    expect(draw(kind, again.cells, again.numbers, [rule], rule)).toEqual([rule]);
  },
);

test("the solver knows every rule for the whole grid", async () => {
  const rules = RULE_KINDS.filter(isOfWholeGrid).map(({ kind }) => ({ kind }));
  expect((await clausal.describeSudoku({ rules })).rules).toHaveLength(9);
});

test.each([
  ["thermometer", [3, 4]],
  ["thermometer", [3]],
  ["difference", [0, 5]],
  ["quadruple", [0, 1]],
  ["clone", [0, 1, 2]],
  ["arrow", [0, 2]],
  ["sandwich", [5, 6]],
  ["little-killer", [1, 2]],
])("%s cannot be drawn on %j", (kind, cells) => {
  expect(draw(kind, cells)).toEqual([]);
});

test("a shaft from a bulb joins its arrow, and a jigsaw is painted from a region outwards", () => {
  const arrows = draw("arrow", [0, 1]);
  expect(withRules(arrows, draw("arrow", [0, 4], [], arrows))).toEqual([
    {
      kind: "arrow",
      cells: [0],
      lines: [
        [0, 1],
        [0, 4],
      ],
    },
  ]);
  const first = draw("jigsaw", [1, 2]);
  expect(withRules(first, draw("jigsaw", [5], [0], first))).toEqual([
    { kind: "jigsaw", values: boxesOf(4).with(2, 0).with(5, -1) },
  ]);
});

test("a list of digits needs spaces only on large boards", () => {
  const read = [numbersIn("12 3", 9, true), numbersIn("12 3", 16, true), numbersIn("12", 9)];
  expect(read).toEqual([[1, 2, 3], [12, 3], [12]]);
  expect([numbersIn("1 2", 9), numbersIn("-1", 9)]).toEqual([undefined, undefined]);
});

const KEPT = { size: 4, givens: BLANK.with(0, 1), entries: BLANK.with(6, 3), encoding: "minimal" };

test.each([
  [true, [{ kind: "diagonal" }]],
  [false, []],
])("version 1 with diagonal %s opens whole", (diagonal, rules) => {
  const state = v.parse(fromVersion1, { ...KEPT, amo: "ladder", diagonal });
  expect(state).toMatchObject({ ...noWork(4), ...KEPT, amo: "ladder", rules, ignored: [] });
  expect(v.parse(schema, state)).toEqual(state);
});

test.each([
  { rules: [{ kind: "unheard-of" }] },
  { rules: [{ kind: "cage", cells: [16] }] },
  { rules: [], centre: BLANK.with(0, 16) },
  { rules: [], corner: [0] },
])("a stored state with %j is refused", (change) => {
  expect(v.is(schema, { ...KEPT, ...change })).toBe(false);
});

test("a text takes the ticked rules and its candidates, and an f-puzzles file only its own", () => {
  const [ticked, file] = [[{ kind: "anti-king" }], { size: 4, cells: BLANK.with(0, 1) }];
  const masks = BLANK.map(() => 15)
    .with(0, 1)
    .with(1, 6);
  expect(puzzleIn({ ...file, masks }, ticked).rules).toEqual([
    ...ticked,
    { kind: "allowed-digits", cells: [1], values: [2, 3] },
  ]);
  expect(puzzleIn({ ...file, rules: [] }, ticked).rules).toEqual([]);
});

test("each puzzle of the gallery can be stored, and has one solution", async () => {
  const file = new URL("../../web/src/sudoku/puzzles/gallery.json", import.meta.url);
  const puzzles = JSON.parse(readFileSync(file));
  expect(puzzles.length).toBeGreaterThan(9);
  for (const puzzle of puzzles) {
    const { size, rules, givens } = v.parse(schema, { ...KEPT, ...noWork(puzzle.size), ...puzzle });
    const { status } = await clausal.sudokuSolutions({ size, rules, cells: givens });
    expect(status, puzzle.title).toBe("unique");
  }
});

test.each([
  ["all-xv-given", [], ["xv"]],
  ["all-ratios-given", ["difference"], ["difference", "ratio"]],
  ["all-ratios-given", ["ratio"], ["ratio"]],
  ["non-consecutive", ["difference"], ["difference"]],
  ["non-consecutive", [], []],
])("a new puzzle keeps %s, and with %j scatters %j", (kind, drawn, scatter) => {
  expect(kindOf({ kind }).isGenerated).toBe(true);
  expect(orderOf([kind, ...drawn])).toEqual({ rules: [{ kind }], scatter });
});
