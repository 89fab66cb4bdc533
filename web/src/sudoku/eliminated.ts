// The board cannot hold the candidates that an imported puzzle has eliminated, so they get a
// verdict of their own.

import { computed, signal } from "@preact/signals";
import type { SudokuStatus } from "clausal";
import { nowAndOnChange } from "../state/on-change";
import { Task } from "../state/task";
import { options, sudoku } from "./grid";
import { importedOnBoard } from "./loading";

const DIGITS = [1, 2, 3, 4, 5, 6, 7, 8, 9];

export const masks = computed(() => importedOnBoard.value?.masks);
/** Of the board together with `masks`. It is absent until the solver has answered. */
export const statusWithMasks = signal<SudokuStatus | undefined>(undefined);
const judging = new Task();

nowAndOnChange([masks, sudoku], () => {
  judging.cancel();
  statusWithMasks.value = undefined;
  const places = masks.value?.map((mask, cell) => {
    const filled = sudoku.value.cells[cell];
    const isAllowed = (digit: number) => mask & (1 << (digit - 1)) && (!filled || filled === digit);
    return DIGITS.map((digit) => (isAllowed(digit) ? digit : ".")).join("");
  });
  if (!places) return;
  if (places.includes(".".repeat(DIGITS.length))) {
    statusWithMasks.value = "none";
    return;
  }
  judging.run(async ({ clausal, controls, current }) => {
    const [found] = await current(
      clausal.sudoku(places.join(""), { ...options.peek(), ...controls }),
    );
    statusWithMasks.value = found?.status;
  });
});
