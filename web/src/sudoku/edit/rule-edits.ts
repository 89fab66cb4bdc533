// From selected cells and typed numbers to rules, and back.

import { inReadingOrder } from "../../boards/sudoku/placements";
import type { Placing, Rule, RuleKind, Shape } from "../../boards/sudoku/rule-kind";
import { cellsOf, kindOf } from "../../boards/sudoku/rules";

/** Undefined if the text is not what the field takes. Up to 9 × 9, a list needs no spaces. */
export function numbersIn(text: string, size: number, isList = false): number[] | undefined {
  if (!(isList ? /^[\d\s,]*$/ : /^\s*\d{0,6}\s*$/).test(text)) return undefined;
  return (text.match(isList && size <= 9 ? /\d/g : /\d{1,6}/g) ?? []).map(Number);
}

export function rulesFrom(
  { kind, placement }: RuleKind,
  { size, rules }: Shape,
  { cells, numbers, edited }: Pick<Placing, "cells" | "numbers" | "edited">,
): Rule[] {
  if (!placement || cells.length === 0) return [];
  const others = rules.filter((rule) => rule.kind === kind && rule !== edited);
  return placement
    .place({ cells, numbers, size, others, edited })
    .map((fields) => ({ kind, ...fields }));
}

const placeOf = (rule: Rule) => `${rule.kind} ${inReadingOrder(rule.cells ?? [])}`;

/** Cages or lines may overlap, but two of a kind on the very same cells are one rule. */
export function withRules(rules: readonly Rule[], added: Rule[], edited?: Rule): Rule[] {
  const taken = new Set(added.map(placeOf));
  return [...rules.filter((rule) => rule !== edited && !taken.has(placeOf(rule))), ...added];
}

export function recall(rule: Rule): Pick<Placing, "cells" | "numbers"> {
  return (
    kindOf(rule).placement?.recall?.(rule) ?? {
      cells: cellsOf(rule),
      numbers: rule.value === undefined ? (rule.values ?? []) : [rule.value],
    }
  );
}

export const rulesOn = (rules: readonly Rule[], cells: readonly number[]): Rule[] =>
  rules.filter((rule) => cellsOf(rule).some((cell) => cells.includes(cell)));
