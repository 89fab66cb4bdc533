import { expect, test } from "vitest";
import { allDigits, spotsOf } from "../../web/src/boards/sudoku/digits.ts";
import {
  boxesOf,
  boxOf,
  outlineOf,
  raysOf,
  SIZES,
  SLANTWISE,
} from "../../web/src/boards/sudoku/geometry.ts";
import { viewBoxOf } from "../../web/src/boards/sudoku/RuleDrawings.tsx";

test("a box is as high as the largest divisor up to the square root", () => {
  expect(SIZES.map((size) => boxOf(size).height)).toEqual([
    1, 2, 1, 2, 1, 2, 3, 2, 1, 3, 1, 2, 3, 4, 5,
  ]);
  expect(boxesOf(6).join("")).toBe("000111000111222333222333444555444555");
});

test("the strokes of an inset outline meet, also at an inner corner", () => {
  const ends = outlineOf([0, 1, 4], 4, 0.1).split(/[ML]/).slice(1);
  expect(ends).toHaveLength(16);
  expect(ends).toContain("0.9 0.9");
  for (const end of ends) expect(ends.filter((other) => other === end)).toHaveLength(2);
});

test("diagonals end at the edge, and do not wrap around", () => {
  expect(raysOf(SLANTWISE.slice(0, 1), 3)).toEqual([[0, 4, 8], [1, 5], [2], [3, 7], [6]]);
});

test("the board has a margin only where a clue stands", () => {
  const rules = [{ kind: "sandwich", cells: [3, 2, 1, 0], value: 0 }];
  expect(viewBoxOf({ size: 4, rules }).split(" ").map(Number)).toEqual(
    [-0.04, -0.04, 4.89, 4.08].map((length) => expect.closeTo(length)),
  );
});

test.each(SIZES)("at size %i each candidate has a spot of its own in the cell", (size) => {
  const spots = spotsOf(allDigits(size), size, true).map(({ at }) => at);
  expect(new Set(spots.map(String)).size).toBe(size);
  expect(spots.flat().filter((at) => at < 0.1 || at > 0.9)).toEqual([]);
});
