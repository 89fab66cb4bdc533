import type { SudokuDescription } from "clausal";
import { boxOf } from "../../boards/sudoku/geometry";
import type { Shape } from "../../boards/sudoku/rule-kind";
import { kindOf, RULE_KINDS } from "../../boards/sudoku/rules";
import type { Puzzle } from "../stored";

export const kindsIn = ({ rules }: Pick<Shape, "rules">) =>
  RULE_KINDS.filter(({ kind }) => rules.some((rule) => rule.kind === kind));

export function titleOf({ title, rules }: Pick<Puzzle, "title" | "rules">): string {
  const labels = kindsIn({ rules }).map(({ label }) => label);
  return title || labels.join(", ") || "Classic";
}

export function classicSentence({ size, rules }: Shape): string {
  const hasBoxes = boxOf(size).height > 1 && !rules.some((rule) => kindOf(rule).regions);
  const houses = hasBoxes ? "row, column and box" : "row and column";
  return `Each ${houses} has the digits 1 to ${size}, once each.`;
}

/** Each kind of rule that a puzzle has, with what the solver says of it. */
export function sentencesOf({ rules }: Shape, described: SudokuDescription | undefined) {
  return kindsIn({ rules }).map((kind) => {
    const sentences = rules.map((rule, index) =>
      rule.kind === kind.kind ? described?.rules[index]?.sentence : undefined,
    );
    const ended = [...new Set(sentences)].flatMap((text) => text?.replace(/\.?$/, ".") ?? []);
    return { kind, text: ended.join(" ") };
  });
}
