import { batch, signal } from "@preact/signals";
import type { QueensHint } from "clausal";
import { LETTERS } from "../boards/queens/rows";
import { nowAndOnChange } from "../state/on-change";
import { Task } from "../state/task";
import type { Stage } from "../ui/hint-stages";
import { edit, game, isPainting } from "./board";
import { afterHint, boardOf, choicesOf } from "./game";
import { analysis } from "./solving";

export const MOST_ROWS_FOR_HINTS = LETTERS.length;

export interface ShownHint {
  hint: QueensHint;
  stage: Stage;
}

export const hinting = new Task();
export const shownHint = signal<ShownHint | undefined>(undefined);
/** A hint was asked for on a board that has no solution. */
export const isHopeless = signal(false);

export function dismissHint(): void {
  hinting.cancel();
  shownHint.value = undefined;
  isHopeless.value = false;
}

nowAndOnChange([game, isPainting], dismissHint);

export function pressHint(): void {
  const [shown, now] = [shownHint.peek(), game.peek()];
  analysis.peek().isShown.value = false;
  if (shown?.stage === "look") {
    shownHint.value = { ...shown, stage: "reason" };
  } else if (shown?.stage === "reason") {
    // The edit dismisses the hint, so it must be over before the move is shown.
    edit(afterHint(now, shown.hint));
    shownHint.value = { ...shown, stage: "move" };
  } else {
    hinting.run(async ({ clausal, controls, current }) => {
      const { status, hint } = await current(
        clausal.queensHint(boardOf(now), { ...choicesOf(now), ...controls }),
      );
      batch(() => {
        shownHint.value = hint && { hint, stage: "look" };
        isHopeless.value = !hint && status === "unsat";
      });
    });
  }
}
