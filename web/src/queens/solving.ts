// What the solver says about the board. The classic game asks again after every edit. With regions
// that would spoil the puzzle, so the marks count only when the player asks for a check.

import { computed, effect, signal, untracked } from "@preact/signals";
import type { AtMostOneEncoding, QueensResult, RegionsCount } from "clausal";
import { LazyList } from "../state/lazy-list";
import { nowAndOnChange } from "../state/on-change";
import { Task } from "../state/task";
import { amo, game, rows } from "./board";
import { boardOf, choicesOf, type Game, NO_MARKS } from "./game";

/** Up to this size, counting is over before anyone could ask for it. */
const LARGEST_COUNTED_UNASKED = 10;
/** Regions are counted unasked at any size, but only for this long. */
const UNASKED_COUNT_MS = 1000;
export const GALLERY_PAGE = 12;

type Count = RegionsCount & { upToSymmetry?: number };

export class BoardAnalysis {
  readonly solutions: LazyList<number[]>;
  readonly index = signal(0);
  readonly isShown = signal(false);
  readonly blaming = new Task();
  readonly blamed = signal<QueensResult["blamed"]>(undefined);
  readonly counting = new Task();
  readonly count = signal<Count | undefined>(undefined);

  readonly #choices;

  constructor(
    readonly board: Game,
    style: AtMostOneEncoding,
  ) {
    this.#choices = { ...choicesOf(board), amo: style };
    this.solutions = new LazyList((clausal, abort) =>
      clausal.queensSolutions(boardOf(board), { ...this.#choices, signal: abort }),
    );
  }

  get tasks(): Task[] {
    return [this.solutions.task, this.blaming, this.counting];
  }

  async decide(): Promise<void> {
    await this.solutions.fill(1);
    if (this !== analysis.peek()) return;
    if (this.solutions.items.peek().length > 0) {
      const isQuick = this.board.rows || this.board.n <= LARGEST_COUNTED_UNASKED;
      if (isQuick && !this.count.peek()) this.countAll(this.board.rows && UNASKED_COUNT_MS);
      await this.solutions.fill(GALLERY_PAGE);
    } else if (this.solutions.isComplete.peek()) {
      await this.blaming.run(async ({ clausal, controls, current }) => {
        this.blamed.value = (
          await current(clausal.queens(boardOf(this.board), { ...this.#choices, ...controls }))
        ).blamed;
      });
    }
  }

  complete(): void {
    this.isShown.value = true;
    if (!this.blamed.peek()?.minimal) this.decide();
  }

  async show(index: number): Promise<void> {
    // Through the end of its page in the gallery.
    await this.solutions.fill((Math.floor(index / GALLERY_PAGE) + 1) * GALLERY_PAGE);
    this.index.value = Math.max(0, Math.min(index, this.solutions.items.peek().length - 1));
    this.isShown.value = true;
  }

  countAll(timeLimitMs?: number): void {
    this.counting.run(async ({ clausal, controls, current }) => {
      const onProgress = (found: Count) => {
        this.count.value = found;
      };
      onProgress(
        await current(
          clausal.countQueens(boardOf(this.board), {
            ...this.#choices,
            ...controls,
            timeLimitMs,
            onProgress,
          }),
        ),
      );
    });
  }

  close(): void {
    this.solutions.close();
    for (const task of this.tasks) task.cancel();
  }
}

const checked = signal<Game | undefined>(undefined);
const isChecked = computed(() => checked.value === game.value);

export function checkMarks(): void {
  checked.value = game.peek();
}

export const analysis = computed(() => {
  const regions = isChecked.value ? undefined : rows.value;
  const board = regions ? { n: regions.length, rows: regions, ...NO_MARKS } : game.value;
  return new BoardAnalysis(board, amo.value);
});

effect(() => {
  const current = analysis.value;
  untracked(() => current.decide());
  return () => current.close();
});

// Also after Undo or a drag, the player wants to see their own marks.
nowAndOnChange([game], () => {
  analysis.peek().isShown.value = false;
});

export const shownColumns = computed(() => {
  const { isShown, solutions, index } = analysis.value;
  return isShown.value ? solutions.items.value[index.value] : undefined;
});
