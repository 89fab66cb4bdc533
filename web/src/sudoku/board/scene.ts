// What each cell shows, from the player's work and whatever is laid over it.

import { computed } from "@preact/signals";
import { range } from "../../boards/sudoku/geometry";
import { kindOf } from "../../boards/sudoku/rules";
import { centre, clashes, corner, digits, givens, mode, rules, size } from "../grid";
import { remark } from "../play/coach";
import { lesson, shownStep } from "../play/explanation";
import { pictureOf } from "../play/picture";
import { showsClashes } from "../play/preferences";
import { candidates, propagation, shownSolution, verdict } from "../solver/analysis";
import { selection } from "./selection";
import { highlighted } from "./typing";

export type Ink = "given" | "entry" | "solved" | "implied";

export interface CellView {
  digit: number;
  ink: Ink;
  /** The solver's, each on its own spot. They take the place of the player's marks. */
  candidates: number;
  centre: number;
  corner: number;
}

export const picture = computed(() => lesson.value && pictureOf(lesson.value, rules.value));

export const isCaged = computed(() => rules.value.some((rule) => kindOf(rule).usesCorners));

function viewOf(cell: number): CellView {
  const plain = (digit: number, ink: Ink) => ({ digit, ink, candidates: 0, centre: 0, corner: 0 });
  const [given, step] = [givens.value[cell], shownStep.value];
  if (given) return plain(given, "given");
  const entry = (step?.digits ?? digits.value)[cell];
  if (entry) return plain(entry, step ? "solved" : "entry");
  const solved = shownSolution.value?.[cell];
  if (solved) return plain(solved, "solved");
  const implied = propagation.value?.cells[cell];
  if (implied) return plain(implied, "implied");
  const masks = step?.lesson.candidates ?? candidates.value ?? propagation.value?.masks;
  const mask = picture.value?.masks.get(cell) ?? masks?.[cell];
  const blank = plain(0, "entry");
  if (mask !== undefined || mode.value === "edit") return { ...blank, candidates: mask ?? 0 };
  return { ...blank, centre: centre.value[cell] ?? 0, corner: corner.value[cell] ?? 0 };
}

export const cellViews = computed(() => range(size.value ** 2).map(viewOf));

export const wrongCells = computed(() => {
  if (shownStep.value) return new Set<number>();
  return new Set([
    ...(showsClashes.value || mode.value !== "play" ? clashes.value : []),
    ...(verdict.value?.blamed ?? []),
    ...(remark.value?.wrong ?? []),
    ...(picture.value?.wrong ?? []),
  ]);
});

export const blamedRules = computed(
  () => verdict.value?.blamedRules?.flatMap((index) => rules.value[index] ?? []) ?? [],
);

/** The digit that was asked for, or else that of the one selected cell. A hint has the board to itself. */
export const litDigit = computed(() => {
  const [cell = -1, another] = selection.value;
  if (picture.value) return 0;
  return highlighted.value || (another === undefined && cellViews.value[cell]?.digit) || 0;
});
