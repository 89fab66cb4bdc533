// A rule that is being drawn: its cells are the selection, and its number is typed.

import { batch, computed, signal } from "@preact/signals";
import { distance, type Point } from "../../boards/sudoku/geometry";
import type { Rule, RuleKind } from "../../boards/sudoku/rule-kind";
import { kindOf } from "../../boards/sudoku/rules";
import { nowAndOnChange } from "../../state/on-change";
import { Task } from "../../state/task";
import { select, selection } from "../board/selection";
import { edit, mode, rules, shape, size } from "../grid";
import { numbersIn, recall, rulesFrom, rulesOn, withRules } from "./rule-edits";

/** Without one, typing sets givens. */
export const tool = signal<RuleKind | undefined>(undefined);
export const typed = signal("");
/** The rule that the drawing will take the place of. */
export const edited = signal<Rule | undefined>(undefined);
export const adding = new Task();

export function putDown(): void {
  batch(() => {
    typed.value = "";
    edited.value = undefined;
  });
}

export function chooseTool(kind: RuleKind | undefined): void {
  putDown();
  tool.value = kind;
}

nowAndOnChange([mode], () => chooseTool(undefined));
nowAndOnChange([shape], putDown);
// A refusal is about the drawing as it was.
nowAndOnChange([tool, typed, selection], () => {
  adding.error.value = undefined;
});

const numbers = computed(() =>
  numbersIn(typed.value, size.value, tool.value?.placement?.field?.isList),
);

const pending = computed(() => {
  const placing = { cells: selection.value, numbers: numbers.value ?? [], edited: edited.value };
  return tool.value ? rulesFrom(tool.value, shape.value, placing) : [];
});

export const canAdd = computed(() => {
  const least = tool.value?.placement?.field?.isNeeded ? 1 : 0;
  return pending.value.length > 0 && numbers.value !== undefined && numbers.value.length >= least;
});

/** The board as it would be with the drawing. One cell alone is more likely a look than a drawing. */
export const previewShape = computed(() =>
  pending.value.length > 0 && (selection.value.length > 1 || typed.value)
    ? { size: size.value, rules: withRules(rules.value, pending.value, edited.value) }
    : shape.value,
);

export function add(): void {
  if (!canAdd.peek()) return;
  const [added, replaced, board, cells] = [
    pending.peek(),
    edited.peek(),
    shape.peek(),
    selection.peek(),
  ];
  adding.run(async ({ clausal, current }) => {
    await current(clausal.describeSudoku({ size: board.size, rules: added }));
    if (shape.peek() !== board) return;
    edit({ rules: withRules(board.rules, added, replaced) });
    putDown();
    if (selection.peek() === cells) select([]);
  });
}

export function remove(unwanted: readonly Rule[]): void {
  edit({ rules: rules.peek().filter((rule) => !unwanted.includes(rule)) });
}

export function pickUp(rule: Rule): void {
  const { cells, numbers: known } = recall(rule);
  batch(() => {
    tool.value = kindOf(rule);
    edited.value = rule;
    typed.value = known.join(" ");
    select(cells);
  });
}

/** Picks up the clue nearest to a point outside the grid, or selects the cells for a new one. */
export function chooseOutside(point: Point): void {
  const [n, outside] = [size.peek(), tool.peek()?.outside];
  const present = rules.peek().flatMap((rule) => {
    const at = kindOf(rule).outside?.clueAt(rule.cells ?? [], n);
    return at ? [{ at, choose: () => pickUp(rule) }] : [];
  });
  const free = outside?.rays(n).map((cells) => ({
    at: outside.clueAt(cells, n),
    choose() {
      putDown();
      select(cells);
    },
  }));
  const [nearest] = [...present, ...(free ?? [])]
    .filter(({ at }) => distance(at, point) < 0.7)
    .sort((a, b) => distance(a.at, point) - distance(b.at, point));
  if (nearest) nearest.choose();
  else select([]);
}

/** A key that is pressed on the board. Returns false if it means nothing here. */
export function typeForRule(key: string): boolean {
  const { kind, placement } = tool.peek() ?? {};
  const erases = key === "Backspace" || key === "Delete";
  if (key === "Enter") {
    add();
  } else if (placement?.field && /^[\d ,]$/.test(key)) {
    typed.value += key;
  } else if (key === "Backspace" && typed.peek()) {
    typed.value = typed.peek().slice(0, -1);
  } else if (erases) {
    const here = rulesOn(rules.peek(), selection.peek()).filter((rule) => rule.kind === kind);
    remove(edited.value ? [edited.value] : here);
  } else {
    return false;
  }
  return true;
}
