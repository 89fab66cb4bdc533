// All the steps of a puzzle. One of them can take the board, while the player's work waits under it.

import { computed, signal } from "@preact/signals";
import type { SudokuExplanation } from "clausal";
import { nowAndOnChange } from "../../state/on-change";
import { Task } from "../../state/task";
import { draft, givens, mode, puzzle } from "../grid";
import { dismiss, hint } from "./coach";
import { boardBefore } from "./moves";
import type { Lesson } from "./picture";

export const explaining = new Task();
export const explanation = signal<SudokuExplanation | undefined>(undefined);
export const stepsFound = signal(0);
const place = signal<{ index: number; link?: number } | undefined>(undefined);

export function leaveSteps(): void {
  place.value = undefined;
}

nowAndOnChange([draft.state, mode], leaveSteps);
nowAndOnChange([puzzle], () => {
  explaining.cancel();
  explanation.value = undefined;
});

export function explain(): void {
  leaveSteps();
  explanation.value = undefined;
  stepsFound.value = 0;
  const onProgress = ({ stepCount }: { stepCount: number }) => {
    stepsFound.value = stepCount;
  };
  explaining.run(async ({ clausal, controls, current }) => {
    explanation.value = await current(
      clausal.explainSudoku(puzzle.peek(), { ...controls, onProgress }),
    );
  });
}

export function showStep(index: number): void {
  dismiss();
  place.value = { index };
}

export const shownStep = computed(() => {
  const [found, at] = [explanation.value, place.value];
  const step = at && found?.steps[at.index];
  if (!found || !at || !step) return undefined;
  const { digits, candidates } = boardBefore(givens.value, found, at.index);
  const lesson: Lesson = { about: { step }, stage: "move", candidates, link: at.link };
  return { index: at.index, total: found.steps.length, digits, lesson };
});

/** The step or the hint that is on the board. */
export const lesson = computed(() => shownStep.value?.lesson ?? hint.value);

export function showLink(link: number | undefined): void {
  if (place.value) place.value = { ...place.value, link };
  else if (hint.value) hint.value = { ...hint.value, link };
}

export function closeLesson(): void {
  leaveSteps();
  dismiss();
}
