// The check of an answer from elsewhere: a proof, or a solver's output.

import { computed, signal } from "@preact/signals";
import type { CheckProgress, CheckResult } from "clausal";
import { contentOf } from "../state/document";
import { Task } from "../state/task";
import { inOwnFormat } from "./format";
import { draft, optionsOf } from "./input";
import { assumeOption, isCurrent, type Problem, problem } from "./problem";

export interface Check {
  file: File;
  problem: Problem;
  result?: CheckResult;
}

export const checking = new Task();
export const check = signal<Check | undefined>(undefined);
export const checkedFraction = signal(0);
export const isCheckStale = computed(
  () => check.value !== undefined && !isCurrent(check.value.problem),
);

export function checkAnswer(file: File): Promise<void> {
  const posed = problem.peek();
  // The time allowed is for searching.
  const options = { ...optionsOf(draft.state.peek()), timeLimitMs: undefined };
  check.value = { file, problem: posed };
  checkedFraction.value = 0;
  const onProgress = ({ fraction }: CheckProgress) => {
    checkedFraction.value = fraction;
  };
  return checking.run(async ({ clausal, controls, current }) => {
    const input = await current(contentOf(posed.source));
    const assume = assumeOption(posed);
    const result = await current(
      inOwnFormat(clausal, input, options, (format) =>
        clausal.check(input, file, { ...options, ...controls, format, assume, onProgress }),
      ),
    );
    check.value = { file, problem: posed, result };
  });
}

export function closeCheck(): void {
  checking.cancel();
  check.value = undefined;
}
