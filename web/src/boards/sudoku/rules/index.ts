import * as v from "valibot";
import type { Rule, RuleKind } from "../rule-kind";
import { allowedDigits } from "./allowed-digits";
import { arrow } from "./arrow";
import { cage } from "./cage";
import { clone } from "./clone";
import { diagonal, fallingDiagonal, risingDiagonal } from "./diagonal";
import { difference, ratio } from "./dots";
import { extraRegion } from "./extra-region";
import { maximum, minimum } from "./extremes";
import { jigsaw } from "./jigsaw";
import { between, palindrome, regionSum, renban, thermometer, whispers } from "./lines";
import { littleKiller } from "./little-killer";
import { even, odd } from "./parity";
import { quadruple } from "./quadruple";
import { sandwich } from "./sandwich";
import { xv } from "./xv";

/**
 * The rules that a puzzle may have beside rows, columns and boxes, in the order of their controls.
 * A later kind is drawn over an earlier one, so the wide lines come first.
 */
export const RULE_KINDS: RuleKind[] = [
  diagonal,
  risingDiagonal,
  fallingDiagonal,
  { kind: "anti-knight", label: "Anti-knight", isGenerated: true },
  { kind: "anti-king", label: "Anti-king", isGenerated: true },
  { kind: "disjoint-groups", label: "Disjoint groups", isGenerated: true },
  { kind: "non-consecutive", label: "Non-consecutive", isGenerated: true },
  {
    kind: "all-ratios-given",
    label: "All black dots given",
    isGenerated: true,
    completes: ratio.kind,
  },
  { kind: "all-xv-given", label: "All X and V given", isGenerated: true, completes: xv.kind },
  cage,
  jigsaw,
  arrow,
  thermometer,
  difference,
  ratio,
  xv,
  renban,
  whispers,
  regionSum,
  palindrome,
  between,
  littleKiller,
  sandwich,
  quadruple,
  odd,
  even,
  minimum,
  maximum,
  extraRegion,
  clone,
  allowedDigits,
];

const BY_NAME = new Map(RULE_KINDS.map((kind) => [kind.kind, kind]));

export const kindOf = ({ kind }: Pick<Rule, "kind">): RuleKind => BY_NAME.get(kind) as RuleKind;

export const isOfWholeGrid = (rule: Pick<Rule, "kind">): boolean => !kindOf(rule).placement;

/** What the generator is asked for, to make a puzzle with these kinds of rule. */
export function orderOf(kinds: readonly string[]): { rules: Rule[]; scatter: string[] } {
  const completed = kinds.flatMap((kind) => kindOf({ kind }).completes ?? []);
  const all = [...new Set([...kinds, ...completed])].map((kind) => ({ kind }));
  return {
    rules: all.filter(isOfWholeGrid),
    scatter: all.flatMap((rule) => (isOfWholeGrid(rule) ? [] : [rule.kind])),
  };
}

export const cellsOf = ({ cells = [], lines = [] }: Rule): number[] => [
  ...new Set([...cells, ...lines.flat()]),
];

const MOST_ITEMS = 625;
const whole = v.pipe(v.number(), v.integer());
const list = <Item>(item: v.GenericSchema<unknown, Item>) =>
  v.pipe(v.array(item), v.maxLength(MOST_ITEMS));
const cellList = list(v.pipe(whole, v.minValue(0)));

/** Enough for a rule to be drawn. Whether it is well formed is for the solver to say. */
export const rulesSchema: v.GenericSchema<unknown, Rule[]> = v.array(
  v.object({
    kind: v.picklist([...BY_NAME.keys()]),
    cells: v.optional(cellList),
    lines: v.optional(list(cellList)),
    value: v.optional(whole),
    values: v.optional(list(whole)),
  }),
);
