// What an answer is about: a formula, the way it is read, and the assumptions.

import { computed, signal } from "@preact/signals";
import type { ReadingChoices } from "clausal";
import type { Source } from "../state/document";
import { areSameChoices } from "../state/read-as";
import { document } from "./input";

export interface Problem {
  source: Source;
  readAs: ReadingChoices;
  assumed: readonly number[];
}

/** Assumptions belong to the formula that they were made for, so Undo brings them back with it. */
const lastAssumed = signal<Problem | undefined>(undefined);

export function isFormulaCurrent({ source, readAs }: Problem): boolean {
  return source === document.source.value && areSameChoices(readAs, document.readAs.value);
}

export const problem = computed<Problem>(() => {
  const last = lastAssumed.value;
  return last && isFormulaCurrent(last)
    ? last
    : { source: document.source.value, readAs: document.readAs.value, assumed: [] };
});

export function isCurrent(earlier: Problem): boolean {
  return isFormulaCurrent(earlier) && String(earlier.assumed) === String(problem.value.assumed);
}

export function setAssumptions(assumed: readonly number[]): void {
  lastAssumed.value = { ...problem.peek(), assumed };
}

/** For the option `assume`. */
export const assumeOption = ({ assumed }: Problem) => (assumed.length > 0 ? assumed : undefined);
