import { expect, test } from "vitest";
import { digitsOf, maskOf } from "../../web/src/boards/sudoku/digits.ts";
import {
  clashesOf,
  enter,
  erase,
  fillMarks,
  marksOf,
  restoreMarks,
  toggleMark,
} from "../../web/src/sudoku/play/edits.ts";
import {
  afterMending,
  afterStep,
  boardBefore,
  candidatesOf,
} from "../../web/src/sudoku/play/moves.ts";
import { pictureOf } from "../../web/src/sudoku/play/picture.ts";
import { blankCells, blankPuzzle, noWork } from "../../web/src/sudoku/stored.ts";

const BLANK = blankCells(4);
const ALL = BLANK.map(() => 15);
const ROW = [0, 1, 2, 3];
/** Only the first row holds, which is enough to tell peers from other cells. */
const PEERS = BLANK.map((_, cell) => (cell < 4 ? ROW.filter((other) => other !== cell) : []));
const gameWith = (change) => ({
  ...blankPuzzle(4),
  ...noWork(4),
  givens: BLANK.with(3, 4),
  ...change,
});
const firstMarks = (masks) => masks.slice(0, 5).map((mask) => digitsOf(mask).join(""));

const STEP = {
  lookCells: ROW,
  placed: [],
  removed: [{ cell: 2, digit: 1 }],
  houses: [{ name: "row 1", cells: [0, 1] }],
  crossed: [],
  causes: [3],
  candidates: [
    { cell: 0, digit: 1, role: "assumed" },
    { cell: 0, digit: 2, role: "on" },
    { cell: 1, digit: 2, role: "off" },
  ],
  links: [
    { from: [{ cell: 0, digit: 1 }], to: { cell: 0, digit: 2 }, isStrong: true },
    { from: [{ cell: 0, digit: 2 }], to: { cell: 1, digit: 2 }, isStrong: false },
  ],
  rules: [],
};

test("a digit spares the givens, and leaves the marks of its peers only", () => {
  const game = gameWith({ centre: ALL, corner: ALL });
  const work = enter(game, [0, 3], 2, PEERS);
  expect(work.entries).toEqual(BLANK.with(0, 2));
  for (const marks of [work.centre, work.corner])
    expect(firstMarks(marks)).toEqual(["1234", "134", "134", "134", "1234"]);
  expect([...clashesOf([2, 2, 0, 0, 2], PEERS)]).toEqual([0, 1]);
});

/** As the view commits them: each edit is followed by the return of marks. */
function play(start, ...edits) {
  let game = gameWith(start);
  for (const edit of edits) game = { ...game, ...restoreMarks({ ...game, ...edit(game) }, PEERS) };
  return game;
}
const type =
  (cell, digit, peers = PEERS) =>
  (game) =>
    enter(game, [cell], digit, peers);
const rub = (cell) => (game) => erase(game, [cell], "centre");
const fill = (game) => fillMarks(game, PEERS);
const MARKED = { centre: BLANK.with(1, maskOf([1, 2])), corner: BLANK.with(1, maskOf([2])) };

test.each([
  ["erased", rub(0)],
  ["changed", type(0, 3)],
  ["mended by a hint", (game) => afterMending(game, { cell: 0, digit: 2, isEntry: true })],
])("the marks that a digit cleared come back when it is %s", (_, edit) => {
  expect(firstMarks(play(MARKED, type(0, 2)).centre)[1]).toBe("1");
  expect(play(MARKED, type(0, 2), edit)).toMatchObject(MARKED);
});

test("a cleared mark waits for the last digit against it, and goes with its cell's marks", () => {
  const marksAfter = (...edits) => firstMarks(play(MARKED, type(0, 2), ...edits).centre)[1];
  expect(marksAfter(type(2, 2), rub(0))).toBe("1");
  expect(marksAfter(type(2, 2), rub(0), rub(2))).toBe("12");
  expect(marksAfter(rub(1), rub(0))).toBe("");
  expect(marksAfter((game) => toggleMark(game, [1], 1, "centre"), rub(0))).toBe("");
});

test("what filling or a step left out for a digit comes back, even with cleaning off", () => {
  const step = (game) => afterStep(game, STEP, ALL.with(2, maskOf([1, 3])), PEERS, false);
  const marksAfter = (...edits) => firstMarks(play({}, type(0, 2, []), ...edits).centre)[2];
  expect([marksAfter(fill), marksAfter(fill, rub(0))]).toEqual(["13", "123"]);
  expect([marksAfter(step), marksAfter(step, rub(0))]).toEqual(["3", "23"]);
});

test("a mark is added unless every selected blank has it", () => {
  const game = gameWith({ corner: BLANK.with(0, 1) });
  const added = toggleMark(game, [0, 1, 3], 1, "corner");
  expect(firstMarks(added.corner)).toEqual(["1", "1", "", "", ""]);
  expect(toggleMark({ ...game, ...added }, [0, 1, 3], 1, "corner")).toEqual(noWork(4));
});

test("erasing takes one layer at a time", () => {
  const one = BLANK.with(0, 1);
  const first = erase(gameWith({ entries: one, centre: one, corner: one }), [0], "corner");
  expect(first).toEqual({ ...noWork(4), centre: one, corner: one });
  expect(erase(gameWith(first), [0], "corner")).toEqual({ ...noWork(4), centre: one });
});

test("given candidates stand in for marks, and filling keeps what was ruled out", () => {
  const rules = [{ kind: "allowed-digits", cells: [0], values: [1, 2, 4] }];
  const game = gameWith({ rules, centre: BLANK.with(1, maskOf([3, 4])) });
  expect(firstMarks(marksOf(game))).toEqual(["124", "34", "", "", ""]);
  expect(firstMarks(toggleMark(game, [0], 1, "centre").centre)[0]).toBe("24");
  expect(firstMarks(fillMarks(game, PEERS).centre)).toEqual(["12", "3", "123", "", "1234"]);
});

test("a step writes what is left into a cell without marks", () => {
  const game = gameWith({ centre: BLANK.with(1, maskOf([1, 4])) });
  const candidates = candidatesOf(
    game,
    ALL.map((mask, cell) => (cell < 4 ? 7 : mask)),
  );
  expect(firstMarks(candidates).slice(0, 3)).toEqual(["123", "1", "123"]);
  expect(firstMarks(afterStep(game, STEP, candidates, PEERS, true).centre)).toEqual([
    "",
    "14",
    "23",
    "",
    "",
  ]);
});

test("a mistake is mended by erasing the digit, or by adding the mark", () => {
  const game = gameWith({ entries: BLANK.with(0, 1), centre: BLANK.with(1, 1) });
  expect(afterMending(game, { cell: 0, digit: 1, isEntry: true }).entries).toEqual(BLANK);
  expect(firstMarks(afterMending(game, { cell: 1, digit: 3, isEntry: false }).centre)[1]).toBe(
    "13",
  );
});

test("an explanation is replayed up to a step", () => {
  const placing = { ...STEP, removed: [], placed: [{ cell: 0, digit: 3 }] };
  const explanation = { steps: [STEP, placing, placing], masks: ALL, peers: PEERS };
  expect(boardBefore(BLANK, explanation, 1).digits).toEqual(BLANK);
  const { digits, candidates } = boardBefore(BLANK, explanation, 2);
  expect([digits[0], ...firstMarks(candidates)]).toEqual([3, "", "124", "24", "124", "1234"]);
});

test("the picture shows the move only at the third press, and a chain as far as it is read", () => {
  const at = (stage, link) =>
    pictureOf({ about: { step: STEP }, stage, candidates: ALL, link }, []);
  const roles = (picture) => picture.tags.map(({ role }) => role);
  expect(at("look")).toMatchObject({ areas: [{ cells: ROW }], tags: [], links: [], causes: [] });
  expect([roles(at("reason")), [...at("reason").masks.keys()]]).toEqual([
    ["assumed", "on", "off"],
    [0, 1],
  ]);
  expect([roles(at("reason", 0)), at("reason", 0).links.length]).toEqual([["assumed", "on"], 1]);
  expect(roles(at("move"))).toContain("removed");
});
