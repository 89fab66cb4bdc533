import { computed } from "@preact/signals";
import { check, isCheckStale } from "./checking";
import { isStale, outcome } from "./outcome";

/** The editor keeps a mark within its line. */
const PAST_THE_END = 2 ** 30;

/** The clause that a checked model fails, or else the outcome's own list of clauses. */
export const editorMarks = computed(() => {
  const line = isCheckStale.value ? undefined : check.value?.result?.clauseLine;
  if (line !== undefined) return Int32Array.of(line, 1, line, PAST_THE_END);
  return isStale.value ? undefined : outcome.value?.marks.value;
});
