import * as v from "valibot";
import { expect, test } from "vitest";
import { borderPath, pieceStarts } from "../../web/src/boards/queens/outlines.ts";
import { regionsComment, regionsInComment } from "../../web/src/boards/queens/rows.ts";
import { format } from "../../web/src/queens/format.ts";
import {
  clashes,
  cycled,
  isSolved,
  painted,
  resized,
  squaresAlong,
} from "../../web/src/queens/game.ts";

const rows = ["AAAB", "AABB", "CCDD", "CCDD"];
const game = (queens, blocked = []) => ({ n: 4, rows, queens, blocked });

test("queens clash by the rules of their own game", () => {
  for (const pair of [
    [0, 3],
    [0, 12],
    [5, 10],
    [2, 4],
  ])
    expect(clashes(game(pair))).toEqual([pair]);
  expect(clashes(game([0, 10]))).toEqual([]);
  expect(clashes({ n: 4, queens: [0, 10, 6], blocked: [] })).toEqual([
    [0, 10],
    [6, 10],
  ]);
});

test("a board is solved only if every region has its queen", () => {
  const solution = game([1, 7, 8, 14]);
  expect(
    [
      solution,
      game([1, 7, 8]),
      game([1, 7, 8, 8]),
      { ...solution, rows: painted(rows, [0], "E") },
    ].map(isSolved),
  ).toEqual([true, false, false, false]);
});

test("taps go from a cross to a queen to nothing, and skip an automatic cross", () => {
  expect(cycled(game([]), 5, false)).toEqual({ queens: [], blocked: [5] });
  expect(cycled(game([], [5]), 5, false)).toEqual({ queens: [5], blocked: [] });
  expect(cycled(game([5]), 5, true)).toEqual({ queens: [], blocked: [] });
  expect(cycled(game([0]), 5, true)).toEqual({ queens: [0, 5], blocked: [] });
});

test("drags leave no gaps, and marks keep their squares when the board shrinks", () => {
  expect(squaresAlong(4, 3, 12)).toEqual([3, 6, 9, 12]);
  expect(resized(game([5, 3], [12, 8]), 3)).toEqual({ queens: [4], blocked: [6] });
});

test("each piece of a region is outlined and lettered", () => {
  expect(pieceStarts(["ABA", "BBA", "ACC"])).toEqual([0, 1, 2, 6, 7]);
  expect(borderPath(2, (square) => square === 3 || undefined)).toBe("M1 1v1M1 1h1M2 1v1M1 2h1");
  expect([4, 5].map((n) => regionsInComment(regionsComment(rows), n))).toEqual([rows, undefined]);
});

test("version 1 opens whole, and a damaged state does not open", () => {
  const old = { n: 9, queens: [80], blocked: [3] };
  const state = v.parse(format.migrations[1], { ...old, amo: "ladder" });
  expect(state).toEqual({ ...format.blank, game: "classic", classic: old, amo: "ladder" });
  expect(v.parse(format.schema, state)).toEqual(state);
  expect(v.is(format.migrations[1], { ...old, n: 8 })).toBe(false);
  for (const regions of [{ ...game([]), rows: ["AB"] }, game([16])])
    expect(v.is(format.schema, { ...state, regions })).toBe(false);
});

test("a link holds the game that is shown, and leaves the other alone", () => {
  const regions = { rows, queens: [1], blocked: [] };
  const sender = {
    game: "regions",
    classic: { n: 5, queens: [2], blocked: [] },
    regions,
    amo: "auto",
  };
  const own = { ...format.blank, classic: { n: 6, queens: [1], blocked: [] } };
  expect(format.toShared(sender).classic).toEqual(format.blank.classic);
  expect(format.merge(own, format.toShared(sender))).toEqual({ ...own, game: "regions", regions });
});
