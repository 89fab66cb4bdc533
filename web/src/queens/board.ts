// The game that is shown, how it is being edited, and the edits themselves.

import { computed, signal } from "@preact/signals";
import { Draft } from "../state/draft";
import { readItem, writeItem } from "../state/storage";
import { format, type QueensState } from "./format";
import { cycled, type Game, type Marks, marked, NO_MARKS, painted, resized, toggled } from "./game";

export const draft = new Draft<QueensState>(format);

export const amo = computed(() => draft.state.value.amo);
const sheet = computed(() => draft.state.value[draft.state.value.game]);
export const game = computed(
  (): Game =>
    "rows" in sheet.value ? { ...sheet.value, n: sheet.value.rows.length } : sheet.value,
);
/** Unlike `game`, it stays the same while the player moves. */
export const rows = computed(() => game.value.rows);

/** What a click puts on a classic board. */
export const tool = signal<keyof Marks>("queens");
/** The region that a click paints. There is none during play. */
export const brush = signal<string | undefined>(undefined);
export const isPainting = computed(() => rows.value !== undefined && brush.value !== undefined);

// A habit of the player's, which neither Undo nor a link should change.
const AUTO_CROSS_KEY = "clausal.queens.autoCross";
export const crossesItself = signal(readItem("localStorage", AUTO_CROSS_KEY) === "on");

export function setCrossesItself(isOn: boolean): void {
  crossesItself.value = isOn;
  writeItem("localStorage", AUTO_CROSS_KEY, isOn ? "on" : "off");
}

function changeOf(change: Partial<Game>): Partial<QueensState> {
  return { [draft.state.peek().game]: { ...sheet.peek(), ...change } };
}

export const edit = (change: Partial<Game>): void => draft.commit(changeOf(change));
export const clearMarks = (): void => draft.replace(changeOf(NO_MARKS), "Cleared the board.");
export const resize = (n: number): void => edit({ n, ...resized(game.peek(), n) });
export const toggle = (square: number, kind: keyof Marks): void =>
  edit(toggled(game.peek(), square, kind));

/** Without an announcement, no notice offers to undo it. */
export function openRegions(next: string[], announcement?: string): void {
  const change = { game: "regions", regions: { rows: next, ...NO_MARKS } } as const;
  // The first board is worth an undo step too.
  draft.isUntouched = false;
  if (announcement) draft.replace(change, announcement);
  else draft.commit(change);
}

/** What a drag from `start` does to each run of squares that it passes. It is one undo step. */
export function strokeFrom(start: number): (squares: number[]) => void {
  const erases = game.peek().blocked.includes(start);
  let hasChanged = false;
  return (squares) => {
    const [now, letter] = [game.peek(), brush.peek()];
    const crossed = squares.filter(
      (square) => !now.queens.includes(square) && now.blocked.includes(square) === erases,
    );
    const change =
      now.rows && letter
        ? { rows: painted(now.rows, squares, letter) }
        : marked(now, crossed, erases ? undefined : "blocked");
    if (JSON.stringify({ ...now, ...change }) === JSON.stringify(now)) return;
    if (hasChanged) draft.update(changeOf(change));
    else edit(change);
    hasChanged = true;
  };
}

export function tap(square: number): void {
  if (isPainting.peek()) strokeFrom(square)([square]);
  else if (rows.peek()) edit(cycled(game.peek(), square, crossesItself.peek()));
  else toggle(square, tool.peek());
}
