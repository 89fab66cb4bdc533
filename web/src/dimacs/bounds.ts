// How the best model and the bound have closed in on each other while optimising.

import { signal } from "@preact/signals";

export interface Bounds {
  best: bigint;
  /** No model is better. Absent until the search has said so. */
  bound: bigint | undefined;
}

const MOST_STEPS = 400;

export const boundSteps = signal<Bounds[]>([]);

/** Takes a value, in decimal, for either or both. Only a change makes a step. */
export function recordBounds(change: { best?: string; bound?: string }): void {
  const steps = boundSteps.peek();
  const last = steps.at(-1);
  const best = change.best === undefined ? last?.best : BigInt(change.best);
  const bound = change.bound === undefined ? last?.bound : BigInt(change.bound);
  if (best === undefined || (best === last?.best && bound === last.bound)) return;
  const kept = steps.length < MOST_STEPS ? steps : steps.filter((_, index) => index % 2 === 0);
  boundSteps.value = [...kept, { best, bound }];
}
